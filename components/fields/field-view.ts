import type { Tone } from '@/components/ui/tone';
import { settingOf } from '@/components/workspace/section-of-key';
import type { Snapshot } from '@/components/workspace/store';
import type { Setting } from '@/lib/catalog/catalog';
import { explainMiss } from '@/lib/edit/explain-miss';
import { type Field, readField } from '@/lib/edit/read-field';
import { defaultsOf } from '@/lib/resolve/defaults-of';
import { presentReadings } from '@/lib/resolve/present-readings';
import { variablesFeeding } from '@/lib/resolve/receivers';
import { resolve } from '@/lib/resolve/resolve';
import { type InForce, valueInForce } from '@/lib/resolve/value-in-force';
import { findSecrets } from '@/lib/secrets/find-secrets';
import { maskValue } from '@/lib/secrets/mask';
import type { Workspace } from '@/lib/workspace/workspace';
import { draftOf, type Entry } from './edit-field';

/** Something to say under a field that no check says. */
export interface Remark {
  topic: 'invalid' | 'idle' | 'unwritten' | 'miss' | 'unknown' | 'source' | 'misread';
  tone: Tone;
  message: string;
}

/** All that a field shows, as plain data. Only `entry.text` may hold a secret. */
export interface FieldView {
  setting: Setting;
  entry: Entry;
  /** False for "not set". */
  isSet: boolean;
  isSecret: boolean;
  badge?: { tone: Tone; text: string };
  /** What Unomi uses, where that is known and is not what the control shows. */
  inForce?: string;
  /** Absent where no file tells it. */
  defaultValue?: string;
  /** A literal in the file keeps the setting's variable from counting. */
  isVariableOff: boolean;
  remarks: Remark[];
}

/** No value can be this, so `explainMiss` names whatever keeps the field from deciding. */
const NO_VALUE = '\0';

function isOverruled(workspace: Workspace, key: string, field: Field, inForce: InForce): boolean {
  const winner = resolve(workspace).settings.get(key)?.winner;
  return inForce.by === 'hidden' || (field.setIn === 'file' && winner?.layer === 'system-property');
}

/** Where the value comes from when that is neither the field nor the defaults. */
function outsideSource(workspace: Workspace, key: string, field: Field): string | undefined {
  const setting = resolve(workspace).settings.get(key);
  if (!setting || field.setIn === 'variable' || field.setIn === 'option') return undefined;
  const { layer, via } = setting.winner;
  if (layer === 'system-property') return `A -D option${via ? ` in ${via}` : ''} gives this value.`;
  const variables = [...new Set(variablesFeeding(setting))].join(' and ');
  if (!variables) return undefined;
  return field.mode === 'variable'
    ? `${variables} is set, so it wins over this fallback.`
    : `This value comes from ${variables} in the environment.`;
}

function remarkOn(workspace: Workspace, key: string, field: Field, inForce: InForce): Remark | undefined {
  if (inForce.value === null) {
    return { topic: 'unknown', tone: 'warning', message: `The value in force is unknown. ${inForce.unknown ?? ''}` };
  }
  const overruled = isOverruled(workspace, key, field, inForce);
  const source = overruled ? undefined : outsideSource(workspace, key, field);
  if (source) return { topic: 'source', tone: 'neutral', message: source };
  const isPlainValue = field.setIn && field.mode !== 'expression';
  const miss = overruled || isPlainValue ? explainMiss(workspace, key, overruled ? NO_VALUE : field.text) : undefined;
  return miss ? { topic: 'miss', tone: field.setIn ? 'warning' : 'neutral', message: miss } : undefined;
}

function badgeOf(field: Field, inForce: InForce, overruled: boolean, defaultValue: string | null): FieldView['badge'] {
  if (inForce.value === null) return { tone: 'warning', text: 'Unknown' };
  if (overruled)
    return field.setIn ? { tone: 'warning', text: 'Overruled' } : { tone: 'neutral', text: 'Set in the service' };
  const tone = field.setIn ? 'info' : 'neutral';
  if (field.setIn && field.text === defaultValue && inForce.value === defaultValue)
    return { tone, text: 'Set to the default' };
  if (inForce.source === 'system-property') return { tone, text: '-D option' };
  if (inForce.source === 'environment' || field.setIn === 'variable') return { tone, text: 'Environment' };
  return field.setIn || inForce.source === 'override' ? { tone, text: 'Override' } : undefined;
}

export function fieldView(snapshot: Snapshot, key: string): FieldView {
  const { workspace } = snapshot;
  const resolution = resolve(workspace);
  const setting = settingOf(workspace, key);
  const field = readField(workspace, key);
  const draft = draftOf(snapshot, key);
  const { mode, text, variable } = draft ?? field;
  const inForce = valueInForce(resolution, key);
  const isSecret = setting.type === 'secret' || findSecrets(workspace).setting(key);
  const shown = (value: string) => (isSecret ? maskValue(value) : value);
  const byDefault = valueInForce(defaultsOf(workspace), key);
  const defaultValue = byDefault.by === 'unset' ? null : byDefault.value;

  const remark: Remark | undefined = draft?.problem
    ? { topic: 'unwritten', tone: 'error', message: draft.problem }
    : remarkOn(workspace, key, field, inForce);
  const remarks = remark ? [remark] : [];
  if (setting.noEffect) remarks.push({ topic: 'idle', tone: 'neutral', message: setting.noEffect });
  const misread = presentReadings(workspace).get(key);
  if (misread) {
    const reading = misread.value === null ? 'no known value' : `“${shown(misread.value)}”`;
    const message = `Today the server gets ${reading}. ${misread.cause} The download mends that.`;
    remarks.push({ topic: 'misread', tone: 'warning', message });
  }

  const steps = resolution.settings.get(key)?.steps ?? [];
  return {
    setting,
    entry: { mode, text, variable },
    isSet: Boolean(field.setIn ?? draft),
    isSecret,
    badge: badgeOf(field, inForce, isOverruled(workspace, key, field, inForce), defaultValue),
    inForce: inForce.value === null || inForce.value === text ? undefined : shown(inForce.value),
    defaultValue:
      defaultValue === null ? undefined : setting.type === 'secret' ? maskValue(defaultValue) : defaultValue,
    isVariableOff: field.setIn === 'file' && !steps.some(({ name }) => name === `env:${setting.variable}`),
    remarks,
  };
}
