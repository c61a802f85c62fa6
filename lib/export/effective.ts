import { escapeKey, escapeValue } from '../properties/java-escapes';
import { valuesIn } from '../resolve/receivers';
import type { Source } from '../resolve/resolution';
import { resolve } from '../resolve/resolve';
import { findSecrets } from '../secrets/find-secrets';
import { maskValue } from '../secrets/mask';
import type { Workspace } from '../workspace/workspace';

export interface EffectiveValue {
  value: string | null;
  source: Source;
  /** Why `value` is null. */
  unknown?: string;
  /** Set where `value` is the mask. */
  masked?: true;
}

/** The effective configuration, sorted by key, in the shape that `resolve --format json` prints. */
export interface Effective {
  release: string;
  releaseReason: string;
  settings: Record<string, EffectiveValue>;
  services: Record<string, Record<string, EffectiveValue>>;
}

/** The settings or, given its pid, a service's values, sorted by key. */
export function listEffective(workspace: Workspace, showSecrets: boolean, pid?: string): [string, EffectiveValue][] {
  const secrets = showSecrets ? undefined : findSecrets(workspace);
  return [...(valuesIn(resolve(workspace), pid)?.values() ?? [])]
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ key, value, source, unknown }) => [
      key,
      value && secrets?.value(pid, key)
        ? { value: maskValue(value), source, masked: true }
        : { value, source, unknown },
    ]);
}

export function describeEffective(workspace: Workspace, showSecrets: boolean): Effective {
  // `fromEntries` defines own properties, so a key named `__proto__` stays a key.
  const describe = (pid?: string) => Object.fromEntries(listEffective(workspace, showSecrets, pid));
  return {
    release: workspace.release,
    releaseReason: workspace.releaseOrigin.reason,
    settings: describe(),
    services: Object.fromEntries([...resolve(workspace).services.keys()].map((pid) => [pid, describe(pid)])),
  };
}

export const effectiveAsJson = (effective: Effective): string => `${JSON.stringify(effective, undefined, 2)}\n`;

const comment = (text: string) => `# ${escapeValue(text)}`;

/** A report in properties syntax. Values are those after substitution, so it is no override file. */
export function effectiveAsProperties({ release, releaseReason, settings }: Effective): string {
  const lines = Object.entries(settings).map(([key, { value, unknown }]) =>
    value === null ? comment(`${key} is unknown: ${unknown}`) : `${escapeKey(key)}=${escapeValue(value)}`,
  );
  return [
    comment(`The effective settings of Unomi ${release} (${releaseReason}). A report, not an override file.`),
    ...lines,
    '',
  ].join('\n');
}
