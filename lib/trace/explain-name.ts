import type { Setting } from '../catalog/catalog';
import { envName } from '../placeholders/referenced-names';
import { allValues, readersOf, receiversOf } from '../resolve/receivers';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import { findSecrets } from '../secrets/find-secrets';
import { maskVariable } from '../secrets/mask';
import type { Origin } from '../workspace/origin';
import type { Workspace } from '../workspace/workspace';
import { type Trace, traceValue } from './trace-value';

export interface SettingExplanation {
  key: string;
  description?: Setting;
  /** Absent where nothing defines the setting. */
  trace?: Trace;
  /** The services and accounts that take it, and those that were shipped to but no longer do. */
  receivers: Trace[];
  /** Other settings whose text names it. */
  referrers: string[];
  /** One sentence where its reach is not plain from `receivers`. */
  remark?: string;
}

export interface VariableExplanation {
  name: string;
  /** Absent where it is not set; null where unknown. */
  value?: string | null;
  unknown?: string;
  origin?: Origin;
  /** The values whose winning text names it. */
  readers: Trace[];
  /** Settings whose default names it, but where other text has won or a typo breaks it. */
  ignoredBy: { key: string; reason: string }[];
}

function remarkOn(workspace: Workspace, key: string, isRead: boolean): string | undefined {
  const resolution = resolve(workspace);
  const description = resolution.catalog.settings.get(key);
  const { by, reader, unknown } = valueInForce(resolution, key);
  if (description?.noEffect) return description.noEffect;
  if (by === 'dropped') return unknown;
  if (by === 'hidden') return `${reader?.pid} takes ${reader?.key} from elsewhere, so this setting does not reach it.`;
  if (by === 'fallback') return "The setting is empty or not set, so the .cfg file's own fallback applies.";
  if (isRead) return undefined;
  return description
    ? 'No .cfg file names it: Karaf or Unomi reads the setting itself.'
    : `Nothing in Unomi ${workspace.release} reads this key.`;
}

export function explainSetting(workspace: Workspace, key: string, showSecrets: boolean): SettingExplanation {
  const resolution = resolve(workspace);
  const description = resolution.catalog.settings.get(key);
  const value = resolution.settings.get(key);
  const shipped = (description?.readers ?? []).flatMap(({ pid, key: own }) => {
    const received = resolution.services.get(pid)?.get(own);
    return received ? [{ pid, value: received }] : [];
  });
  const receivers = new Map([...shipped, ...receiversOf(resolution, key)].map((located) => [located.value, located]));
  const referrers = readersOf(resolution, key).flatMap(({ pid, value: other }) =>
    pid === undefined ? [other.key] : [],
  );
  return {
    key,
    description,
    trace: value && traceValue(workspace, { value }, showSecrets),
    receivers: [...receivers.values()].map((located) => traceValue(workspace, located, showSecrets)),
    referrers,
    remark: remarkOn(workspace, key, receivers.size + referrers.length > 0),
  };
}

export function explainVariable(workspace: Workspace, name: string, showSecrets: boolean): VariableExplanation {
  const resolution = resolve(workspace);
  const variable = resolution.variables.get(name);
  const holders = [...resolution.settings.values()]
    .filter(({ winner }) => winner.via === name)
    .map((value) => ({ value }));
  const readers = [...readersOf(resolution, envName(name)), ...holders];
  const ignoredBy = [...resolution.catalog.settings.values()].flatMap(({ key, variable: own, deadVariable }) => {
    if (deadVariable === name)
      return [{ key, reason: `a typo in the defaults of ${workspace.release} keeps it from being read` }];
    if (own !== name || readers.some(({ value }) => value.key === key)) return [];
    const isOption = resolution.settings.get(key)?.winner.layer === 'system-property';
    return [{ key, reason: `${isOption ? 'a -D option' : 'the text in the override file'} takes its place` }];
  });
  return {
    name,
    value:
      variable?.value && !showSecrets ? maskVariable(name, variable.value, findSecrets(workspace)) : variable?.value,
    unknown: variable?.unknown?.reason,
    origin: variable?.origin,
    readers: readers.map((located) => traceValue(workspace, located, showSecrets)),
    ignoredBy,
  };
}

/** The services' values under one of their own keys, given bare or behind its pid. */
export function explainServiceKey(workspace: Workspace, key: string, showSecrets: boolean): Trace[] {
  return allValues(resolve(workspace))
    .filter(({ pid, value }) => pid !== undefined && (value.key === key || `${pid}.${value.key}` === key))
    .map((located) => traceValue(workspace, located, showSecrets));
}
