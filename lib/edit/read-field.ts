import { LEFT_OUT_SECRET } from '../placeholders/markers';
import { envName, referencedNames } from '../placeholders/referenced-names';
import { substitute } from '../placeholders/substitute';
import { memoizeByText } from '../remember/memoize-by-text';
import { variablesFeeding } from '../resolve/receivers';
import type { Definition, ResolvedValue } from '../resolve/resolution';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import type { Workspace } from '../workspace/workspace';
import { editsGoToVariables } from './edit-environment';
import { type Journey, journeyOf, literalValue } from './spell-value';

/**
 * `literal`: the service receives the text. `variable`: it does unless the variable is set. `expression`: the text is
 * written as it is, and Karaf fills its placeholders.
 */
export type FieldMode = 'literal' | 'variable' | 'expression';

/** What a form shows in a setting's control. Passing `text`, `mode` and `variable` to `setSetting` changes nothing. */
export interface Field {
  /** Where the operator set it, of the places that edits go to. Absent for "not set": `text` is then what is in force. */
  setIn?: 'file' | 'variable' | 'option';
  mode: FieldMode;
  /** Empty where it is unknown. */
  text: string;
  /** The variable that the text keeps working, or else the setting's own. */
  variable?: string;
}

/** The strongest line of the operator's files for a setting, even where `-D` overrules it. */
export function fileDefinition(setting: ResolvedValue | undefined): Definition | undefined {
  const isOwn = ({ layer }: Definition) => layer === 'operator-file';
  return setting && (isOwn(setting.winner) ? setting.winner : setting.overruled.find(isOwn));
}

const variableParts = memoizeByText((text) => {
  const [, variable, fallback = ''] = /^\$\{env:(\w+)(?::-(.*))?\}$/s.exec(text) ?? [];
  if (variable === undefined) return null;
  const probe = substitute(text, undefined, (name) =>
    name === envName(variable) ? { kind: 'variable', text: '\0' } : undefined,
  );
  return probe.value === '\0' ? { variable, fallback } : null;
}, 500);

/** The variable and fallback of a text that is exactly `${env:NAME}` or `${env:NAME:-fallback}`. */
export const splitVariableText = (text: string): Readonly<{ variable: string; fallback: string }> | undefined =>
  variableParts(text) ?? undefined;

function fieldOf(text: string | null, journey: Journey): Pick<Field, 'mode' | 'text' | 'variable'> {
  if (text === null || text.includes(LEFT_OUT_SECRET)) return { mode: 'literal', text: '' };
  const literal = literalValue(text, journey);
  if (literal !== undefined) return { mode: 'literal', text: literal };
  const parts = splitVariableText(text);
  const fallback =
    parts && referencedNames(parts.fallback).length === 0 ? literalValue(parts.fallback, journey) : undefined;
  return fallback === undefined
    ? { mode: 'expression', text }
    : { mode: 'variable', text: fallback, variable: parts?.variable };
}

export function readField(workspace: Workspace, key: string): Field {
  const resolution = resolve(workspace);
  const setting = resolution.settings.get(key);
  const ownVariable = resolution.catalog.settings.get(key)?.variable;
  const inForce = () => valueInForce(resolution, key).value ?? '';

  if (setting && editsGoToVariables(workspace)) {
    if (setting.winner.layer === 'system-property')
      return { setIn: 'option', mode: 'literal', text: inForce(), variable: ownVariable };
    const variable = splitVariableText(setting.winner.text ?? '')?.variable;
    const assigned = variable === undefined ? undefined : resolution.variables.get(variable);
    if (assigned && assigned.channel !== 'image') {
      const received =
        variablesFeeding(setting).length > 0 ? literalValue(assigned.value ?? '', journeyOf(resolution, key)) : '';
      const text = setting.value === null ? '' : (received ?? inForce());
      return { setIn: 'variable', mode: 'literal', text, variable };
    }
  }
  const inFile = fileDefinition(setting);
  if (!inFile) return { mode: 'literal', text: inForce(), variable: ownVariable };
  return { setIn: 'file', variable: ownVariable, ...fieldOf(inFile.text, journeyOf(resolution, key)) };
}
