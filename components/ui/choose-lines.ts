import type { LineMark } from './code-line';

export const LINES_AT_FIRST = 200;
export const MAX_LATER_LINES = 100;

/** The number of the first line in which two texts differ. */
export function firstChange(before: readonly string[], after: readonly string[]): number {
  return after.findIndex((line, index) => line !== before[index]) + 1;
}

/**
 * The numbers of the lines that stand for a long text, in order: its beginning, and of the later ones the line just
 * edited, then those with an error, then the other marked ones.
 */
export function chooseLines(count: number, marks: ReadonlyMap<number, LineMark> | undefined, edited: number): number[] {
  const first = Array.from({ length: Math.min(count, LINES_AT_FIRST) }, (_, index) => index + 1);
  if (count <= LINES_AT_FIRST) return first;
  const errors: number[] = [];
  const others: number[] = [];
  marks?.forEach((mark, number) => {
    if (number > LINES_AT_FIRST && number !== edited) (mark === 'error' ? errors : others).push(number);
  });
  const later = (edited > LINES_AT_FIRST ? [edited] : []).concat(errors, others).slice(0, MAX_LATER_LINES);
  return first.concat(later.sort((one, other) => one - other));
}
