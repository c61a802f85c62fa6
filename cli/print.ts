import { unicodeEscape } from '@/lib/properties/java-escapes';

const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const OBEYED = /[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** An operator's text on one line, with nothing in it that a terminal would obey. */
export const printable = (text: string): string =>
  /[^ -~]/.test(text) ? text.replace(OBEYED, (character) => NAMED[character] ?? unicodeEscape(character)) : text;

/** A value as a person reads it: blanks at its ends, emptiness and ignorance all show. */
export function shownValue(value: string | null): string {
  if (value === null) return '(unknown)';
  if (value === '') return '(empty)';
  return value === value.trim() ? value : `"${value}"`;
}

const MAX_COLUMN_WIDTH = 72;
const GAP = 2;
const BLANKS = ' '.repeat(MAX_COLUMN_WIDTH + GAP);

/** Rows in aligned columns. */
export function table(rows: readonly (readonly string[])[], indent = ''): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  const widen = (cell: string, column: number) => {
    if (cell.length > (widths[column] ?? 0)) widths[column] = Math.min(cell.length, MAX_COLUMN_WIDTH);
  };
  for (const row of cells) row.forEach(widen);
  const join = (line: string, cell: string, column: number) =>
    line + cell + BLANKS.slice(0, Math.max((widths[column] ?? 0) - cell.length, 0) + GAP);
  return cells.map((row) => `${row.reduce(join, indent).trimEnd()}\n`).join('');
}
