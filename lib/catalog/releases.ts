import { memoizeByText } from '../remember/memoize-by-text';

const numbersOf = memoizeByText((release) => (release.match(/\d+/g) ?? []).slice(0, 3).map(Number), 100);

/** Orders by major, minor and patch. A suffix such as `-SNAPSHOT` does not count. */
export function compareReleases(a: string, b: string): number {
  const [left, right] = [numbersOf(a), numbersOf(b)];
  for (let index = 0; index < 3; index += 1) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export const isAtLeast = (release: string, first: string): boolean => compareReleases(release, first) >= 0;

/** Both ends included. */
export const isBetween = (release: string, first: string, last: string): boolean =>
  isAtLeast(release, first) && isAtLeast(last, release);
