import { memoizeByText } from '../remember/memoize-by-text';
import { findTrap } from './find-trap';
import { type FindOverlaps, indexRanges } from './index-ranges';
import type { IpRange, ParsedRange } from './ip-range';
import { parseRange } from './parse-range';
import type { RangeTrap } from './range-trap';
import { splitList } from './split-list';

export interface RangeEntry {
  /** Its place among the list's entries. */
  index: number;
  /** As written, spaces included. */
  text: string;
  range: ParsedRange;
  trap?: RangeTrap;
}

export type ValidEntry = RangeEntry & { range: IpRange };

export interface RangeList {
  text: string;
  entries: readonly RangeEntry[];
  valid: readonly ValidEntry[];
  /** The entries that have a trap, which includes every invalid one. */
  trapped: readonly (RangeEntry & { trap: RangeTrap })[];
  hasInvalid: boolean;
  findOverlaps: FindOverlaps<ValidEntry>;
}

const readEntry = memoizeByText((text) => ({ text, range: parseRange(text), trap: findTrap(text) }), 20_000);

/** Reads a provider's `ipAddresses`. Equal text gives the same object, so it can key a `WeakMap` of derived facts. */
export const readRangeList = memoizeByText((text): RangeList => {
  const entries = splitList(text).map((entry, index) => ({ index, ...readEntry(entry) }));
  const valid = entries.filter((entry): entry is typeof entry & ValidEntry => entry.range.valid);
  let index: FindOverlaps<ValidEntry> | undefined;
  return {
    text,
    entries,
    valid,
    trapped: entries.flatMap(({ trap, ...entry }) => (trap ? [{ ...entry, trap }] : [])),
    hasInvalid: valid.length < entries.length,
    findOverlaps: (range, limit) => {
      index ??= indexRanges<ValidEntry>(valid);
      return index(range, limit);
    },
  };
}, 1_000);

/** The list's text with one entry replaced by others, or by none. The rest keep their spelling. */
export const replaceEntry = (list: RangeList, index: number, replacement: readonly string[]): string =>
  list.entries.flatMap((entry) => (entry.index === index ? replacement : [entry.text])).join(',');
