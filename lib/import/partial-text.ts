import { UNKNOWN_TEXT } from '../placeholders/markers';
import type { Assignment, Gap } from '../workspace/assignment';

/** A text of which pieces may be unknown. `UNKNOWN_TEXT` stands for each, and `unknown` says why. */
export interface PartialText {
  text: string;
  unknown?: string;
  secret?: boolean;
  gaps?: Gap[];
}

/** A variable's content; undefined where it is not set. */
export type Scope = (name: string) => PartialText | undefined;

export const EMPTY: PartialText = { text: '' };
export const known = (text: string): PartialText => ({ text });
export const unknownText = (reason: string): PartialText => ({ text: UNKNOWN_TEXT, unknown: reason });

/** Gaps take no room in the text, so its limit would not stop them from doubling line after line. */
const MAX_GAPS = 32;

const shifted = (gaps: readonly Gap[], by: number): Gap[] =>
  gaps.map((gap) => ({ ...gap, start: gap.start + by, end: gap.end + by }));

function joinGaps({ text, gaps: first = [] }: PartialText, { gaps: second = [] }: PartialText): Gap[] | undefined {
  return first.length + second.length > MAX_GAPS ? undefined : [...first, ...shifted(second, text.length)];
}

/** Marks a text as what stands in for `${NAME}`, `${NAME-…}` or `${NAME:-…}` while no input defines the name. */
export function standingIn(text: PartialText, name: string, written: string): PartialText {
  const operator = (['', '-', ':-'] as const).find((one) => one === written.replace('=', '-'));
  if (operator === undefined) return text;
  const inner = text.gaps ?? [];
  return { ...text, gaps: [{ name, operator, start: 0, end: text.text.length, inner: inner.length }, ...inner] };
}

export const concat = (a: PartialText, b: PartialText): PartialText => ({
  text: a.text + b.text,
  unknown: a.unknown ?? b.unknown,
  secret: a.secret || b.secret,
  gaps: a.gaps || b.gaps ? joinGaps(a, b) : undefined,
});

export function slice(whole: PartialText, start: number, end?: number): PartialText {
  const text = whole.text.slice(start, end);
  const holdsGaps = whole.gaps?.every((gap) => gap.start >= start && gap.end <= start + text.length);
  const gaps = holdsGaps && whole.gaps ? shifted(whole.gaps, -start) : undefined;
  return { text, unknown: text.includes(UNKNOWN_TEXT) ? whole.unknown : undefined, secret: whole.secret, gaps };
}

/** `NAME=VALUE`, split at the first `=`. */
export function splitAssignment(whole: PartialText): { name: string; value?: PartialText } {
  const split = whole.text.indexOf('=');
  return split < 0 ? { name: whole.text } : { name: whole.text.slice(0, split), value: slice(whole, split + 1) };
}

/** Whether a text is surely empty, surely not, or (undefined) either. */
export const isEmpty = ({ text, unknown }: PartialText): boolean | undefined =>
  unknown && text.replaceAll(UNKNOWN_TEXT, '') === '' ? undefined : text === '';

/**
 * `${NAME-word}`, `${NAME+word}` and their forms with a colon, which the shell, Compose and Dockerfiles share.
 * `word` is only evaluated where it is used.
 */
export function chooseText(value: PartialText | undefined, operator: string, word: () => PartialText): PartialText {
  // What is wholly unknown may be empty, or not set at all.
  if (value && isEmpty(value) === undefined) return value;
  const isMissing = value === undefined || (operator.startsWith(':') && value.text === '');
  if (operator.endsWith('+')) return isMissing ? EMPTY : word();
  return isMissing ? word() : (value ?? EMPTY);
}

export function assignmentOf(
  name: string,
  { text, unknown, secret, gaps }: PartialText,
  source: Pick<Assignment, 'origin' | 'channel'>,
): Assignment {
  const rest = { ...source, ...(secret && { secret }) };
  if (!unknown) return { name, value: text, ...(gaps && { gaps }), ...rest };
  return { name, value: null, unknown: { reason: unknown, ...(text !== UNKNOWN_TEXT && { partial: text }) }, ...rest };
}

export const textOf = ({ value, unknown, secret, gaps }: Assignment): PartialText =>
  value === null
    ? { text: unknown?.partial ?? UNKNOWN_TEXT, unknown: unknown?.reason ?? 'Its value is not known.', secret }
    : { text: value, secret, gaps };
