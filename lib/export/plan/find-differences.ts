import { USERS_FILE } from '../../catalog/file-names';
import { memoize } from '../../remember/memoize';
import type { Located } from '../../resolve/receivers';
import type { ResolvedValue } from '../../resolve/resolution';
import { resolve } from '../../resolve/resolve';
import type { Workspace } from '../../workspace/workspace';

export interface Difference extends Located {
  wanted: string;
  /** What stands in its place; absent where nothing does. */
  found?: ResolvedValue;
}

type Values = ReadonlyMap<string, ResolvedValue>;

const NO_VALUES: Values = new Map();

/** By both sides, since a keystroke leaves most services of both as they were. */
const compare = memoize((original: Values) =>
  memoize((planned: Values) => {
    const differences: Difference[] = [];
    original.forEach((value, key) => {
      const found = planned.get(key);
      if (value.value !== null && found?.value !== value.value) differences.push({ value, wanted: value.value, found });
    });
    return differences;
  }),
);

/** The known settings, service values and accounts of `original` that `planned` does not give the server. */
export function findDifferences(original: Workspace, planned: Workspace): Difference[] {
  if (original === planned) return [];
  const [before, after] = [resolve(original), resolve(planned)];
  const within = (pid: string | undefined, values: Values, others = NO_VALUES) =>
    compare(values)(others).map((difference) => ({ ...difference, pid }));
  return [
    ...within(undefined, before.settings, after.settings),
    ...[...before.services].flatMap(([pid, values]) => within(pid, values, after.services.get(pid))),
    ...within(USERS_FILE, before.accounts, after.accounts),
  ];
}
