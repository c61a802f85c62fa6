import { USERS_FILE } from '../catalog/file-names';
import { variableNamedBy } from '../placeholders/referenced-names';
import { memoize } from '../remember/memoize';
import type { Resolution, ResolvedValue } from './resolution';

/** A value together with where it lives. */
export interface Located {
  /** A service's pid, `users.properties` for an account, or absent for a setting. */
  pid?: string;
  value: ResolvedValue;
}

export const allValues = memoize((resolution: Resolution): readonly Located[] => {
  const located: Located[] = [];
  for (const value of resolution.settings.values()) located.push({ value });
  for (const [pid, values] of [...resolution.services, [USERS_FILE, resolution.accounts] as const]) {
    for (const value of values.values()) located.push({ pid, value });
  }
  return located;
});

const readersByName = memoize((resolution: Resolution) => {
  const readers = new Map<string, Located[]>();
  for (const located of allValues(resolution)) {
    for (const { name, found } of located.value.steps) {
      if (found === 'sibling') continue;
      const list = readers.get(name);
      if (!list) readers.set(name, [located]);
      else if (list.at(-1) !== located) list.push(located);
    }
  }
  return readers;
});

/** Every value whose winning text names this setting, or this `env:NAME`, whether or not that is set. */
export const readersOf = (resolution: Resolution, name: string): readonly Located[] =>
  readersByName(resolution).get(name) ?? [];

/** The services and accounts that take a setting, with what each gets. */
export const receiversOf = (resolution: Resolution, key: string): Required<Located>[] =>
  readersOf(resolution, key).filter((located): located is Required<Located> => located.pid !== undefined);

/** The variables whose content ends up in a value. */
export const variablesFeeding = (value: ResolvedValue): string[] =>
  value.steps.flatMap(({ name, used, filledBy }) =>
    used && filledBy === 'content' ? (variableNamedBy(name) ?? []) : [],
  );
