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

type Values = ReadonlyMap<string, ResolvedValue>;

/** Each service and the accounts, by pid. */
export const secondStageOf = ({ services, accounts }: Resolution): (readonly [string, Values])[] => [
  ...services,
  [USERS_FILE, accounts],
];

export const allValues = memoize((resolution: Resolution): readonly Located[] => {
  const located: Located[] = [];
  for (const value of resolution.settings.values()) located.push({ value });
  for (const [pid, values] of secondStageOf(resolution)) {
    for (const value of values.values()) located.push({ pid, value });
  }
  return located;
});

/** By each name, the values that read it. An edit leaves most files' values, and so their index, as they were. */
export const readersAmong = memoize((values: Values): ReadonlyMap<string, readonly ResolvedValue[]> => {
  const readers = new Map<string, ResolvedValue[]>();
  for (const value of values.values()) {
    for (const { name, found } of value.steps) {
      if (found === 'sibling') continue;
      const list = readers.get(name);
      if (!list) readers.set(name, [value]);
      else if (list.at(-1) !== value) list.push(value);
    }
  }
  return readers;
});

const secondStageReaders = memoize((resolution: Resolution) =>
  secondStageOf(resolution).map(([pid, values]) => ({ pid, readers: readersAmong(values) })),
);

/** The services and accounts that take a setting, with what each gets. */
export function receiversOf(resolution: Resolution, key: string): Required<Located>[] {
  const receivers: Required<Located>[] = [];
  for (const { pid, readers } of secondStageReaders(resolution)) {
    const values = readers.get(key);
    if (values) for (const value of values) receivers.push({ pid, value });
  }
  return receivers;
}

/** Every value whose winning text names this setting, or this `env:NAME`, whether or not that is set. */
export const readersOf = (resolution: Resolution, name: string): readonly Located[] => [
  ...(readersAmong(resolution.settings).get(name) ?? []).map((value) => ({ value })),
  ...receiversOf(resolution, name),
];

/** The variables whose content ends up in a value. */
export const variablesFeeding = (value: ResolvedValue): string[] =>
  value.steps.flatMap(({ name, used, filledBy }) =>
    used && filledBy === 'content' ? (variableNamedBy(name) ?? []) : [],
  );

/** The settings where there is no pid, the accounts for `users.properties`, or else a service's values. */
export function valuesIn(resolution: Resolution, pid: string | undefined): Values | undefined {
  if (pid === undefined) return resolution.settings;
  return pid === USERS_FILE ? resolution.accounts : resolution.services.get(pid);
}
