import { problemsOf } from '@/components/workspace/findings';
import { defaultsOf } from '@/lib/resolve/defaults-of';
import type { ResolvedValue, Source } from '@/lib/resolve/resolution';
import { resolve } from '@/lib/resolve/resolve';
import { valueInForce } from '@/lib/resolve/value-in-force';
import { findSecrets } from '@/lib/secrets/find-secrets';
import { maskValue } from '@/lib/secrets/mask';
import type { Workspace } from '@/lib/workspace/workspace';

export interface Row {
  /** Absent for a setting. */
  pid?: string;
  key: string;
  label?: string;
  variable?: string;
  /** Masked unless secrets are shown; null where unknown. */
  value: string | null;
  source: Source;
  /** Set by the operator, or different from the release's default. */
  changed: boolean;
  hasProblem: boolean;
  /** What Unomi uses, where that is not the setting's own value. */
  instead?: { value: string | null };
}

export interface RowFilter {
  query: string;
  source: Source | 'any';
  changedOnly: boolean;
  problemsOnly: boolean;
}

export const NO_FILTER: RowFilter = { query: '', source: 'any', changedOnly: false, problemsOnly: false };

const problemSubjects = (workspace: Workspace) => new Set(problemsOf(workspace).flatMap((finding) => finding.subjects));
const shown = (value: string | null, hide: boolean) => (value && hide ? maskValue(value) : value);

/** In catalogue order, with the operator's own keys last. */
export function settingRows(workspace: Workspace, showSecrets: boolean): Row[] {
  const resolution = resolve(workspace);
  const defaults = defaultsOf(workspace);
  const subjects = problemSubjects(workspace);
  const { catalog, settings } = resolution;
  return [...new Set([...catalog.settings.keys(), ...settings.keys()])].flatMap((key) => {
    const setting = settings.get(key);
    const inForce = valueInForce(resolution, key);
    if (inForce.by === 'unset') return [];
    const hide = !showSecrets && findSecrets(workspace).setting(key);
    const hideInForce =
      hide || (!showSecrets && findSecrets(workspace).value(inForce.reader?.pid, inForce.reader?.key ?? key));
    const { value, source } = setting ?? inForce;
    const { label, variable } = catalog.settings.get(key) ?? {};
    return {
      key,
      label,
      variable,
      value: shown(value, setting ? hide : hideInForce),
      source,
      changed: source !== 'default' || inForce.value !== valueInForce(defaults, key).value,
      hasProblem: value === null || subjects.has(key),
      instead: inForce.value === value ? undefined : { value: shown(inForce.value, hideInForce) },
    };
  });
}

export function serviceRows(workspace: Workspace, showSecrets: boolean): Row[] {
  const defaults = defaultsOf(workspace).services;
  const subjects = problemSubjects(workspace);
  const rowOf = (pid: string, { key, value, source, steps }: ResolvedValue): Row => ({
    pid,
    key,
    value: shown(value, !showSecrets && findSecrets(workspace).value(pid, key)),
    source,
    changed: source !== 'default' || value !== defaults.get(pid)?.get(key)?.value,
    hasProblem: value === null || (steps.length > 0 ? steps.some(({ name }) => subjects.has(name)) : subjects.has(key)),
  });
  return [...resolve(workspace).services].flatMap(([pid, values]) =>
    [...values.values()].map((value) => rowOf(pid, value)),
  );
}

/** A masked value is searched as it is shown, so the search cannot be used to guess it. */
export function filterRows(rows: readonly Row[], { query, source, changedOnly, problemsOnly }: RowFilter): Row[] {
  const words = query.toLowerCase().split(/\s+/);
  return rows.filter((row) => {
    if (
      (changedOnly && !row.changed) ||
      (problemsOnly && !row.hasProblem) ||
      (source !== 'any' && row.source !== source)
    )
      return false;
    const text = [row.pid, row.key, row.label, row.variable, row.value].join('\n').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
