import { contains } from '@/lib/ip/compare-ranges';
import type { IpRange } from '@/lib/ip/ip-range';
import { type RangeEntry, type RangeList, readRangeList, type ValidEntry } from '@/lib/ip/read-range-list';
import { memoize } from '@/lib/remember/memoize';

interface NamedList {
  name: string;
  text: string;
}

const MAX_NAMED = 2;

function relation(range: IpRange, other: IpRange): string {
  if (contains(other, range)) return other.count === range.count ? 'the same as' : 'within';
  return contains(range, other) ? 'covers' : 'partly shares';
}

const phrase = (range: IpRange, other: ValidEntry) =>
  `${relation(range, other.range)} ${other.text.trim() || 'the blank entry'}`;

/**
 * Names the first few ranges that share addresses with an entry: those of its own list, then other providers'.
 * The latter are remembered per range, so keep the function for as long as the other lists stay the same.
 */
export function createOverlapDescriber(others: readonly NamedList[]) {
  const lists = others.map(({ name, text }) => ({ name, list: readRangeList(text) }));
  const elsewhere = memoize((range: IpRange) => {
    const found: string[] = [];
    for (const { name, list } of lists) {
      if (found.length > MAX_NAMED) break;
      found.push(...list.findOverlaps(range, MAX_NAMED + 1).map((other) => `${phrase(range, other)} of ${name}`));
    }
    return found;
  });
  return ({ index, range }: RangeEntry, own: RangeList): string => {
    if (!range.valid) return '';
    const siblings = own.findOverlaps(range, MAX_NAMED + 2).filter((other) => other.index !== index);
    const found = [...siblings.map((other) => phrase(range, other)), ...elsewhere(range)];
    if (found.length === 0) return '';
    return `Overlap: ${found.slice(0, MAX_NAMED).join('; ')}${found.length > MAX_NAMED ? '; and more' : ''}.`;
  };
}
