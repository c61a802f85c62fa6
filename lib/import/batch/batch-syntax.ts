import { UNKNOWN_TEXT } from '../../placeholders/markers';
import { not, type Outcome } from '../outcome';
import { concat, EMPTY, known, type PartialText, type Scope, slice, unknownText } from '../partial-text';

const SET_AT_RUN_TIME = /^(PATH|CD|DATE|TIME|RANDOM|ERRORLEVEL|DIRNAME|PROGNAME)$/i;

function modified(value: PartialText, modifier: string): PartialText {
  if (value.unknown) return unknownText(value.unknown);
  const [, start, length] = /^~(-?\d+)(?:,(-?\d+))?$/.exec(modifier) ?? [];
  if (start) return known(value.text.slice(Number(start)).slice(0, length === undefined ? undefined : Number(length)));
  const [, from, to = ''] = /^([^=*][^=]{0,200})=(.{0,200})$/.exec(modifier) ?? [];
  if (!from) return unknownText('It depends on a %…% form that is not worked out.');
  return known(value.text.replace(new RegExp(from.replace(/\W/g, '\\$&'), 'gi'), () => to));
}

/** cmd's first pass over a line of a batch file: `%NAME%`, `%%`, and arguments such as `%~dp0`. */
export function fillPercents(
  line: string,
  scope: Scope,
  hasArguments: boolean,
  onGrowth: (text: string) => void,
): PartialText {
  let [result, position] = [EMPTY, 0];
  for (const { 0: written, 1: argument, 2: inside, index } of line.matchAll(
    /%(?:%|(~[a-z]{0,9}\d|[\d*])|([^%]+)%)?/gi,
  )) {
    const [, name = '', modifier] = /^([^:]*)(?::(.+))?/.exec(inside ?? '') ?? [];
    const atRunTime =
      (argument && (hasArguments || argument.endsWith('0'))) || SET_AT_RUN_TIME.test(name)
        ? unknownText(`It depends on ${written}, which is set when the script runs.`)
        : undefined;
    const value = written === '%%' ? known('%') : (name && scope(name)) || atRunTime;
    result = concat(
      concat(result, known(line.slice(position, index))),
      value && modifier ? modified(value, modifier) : (value ?? EMPTY),
    );
    onGrowth(result.text);
    position = index + written.length;
  }
  return concat(result, known(line.slice(position)));
}

/** The first command of a line, without its carets, and where the line goes on. Quotes stay, and protect what is in them. */
export function firstCommand(line: PartialText, isInBlock: boolean): { command: PartialText; rest: PartialText } {
  const { text } = line;
  let [command, isQuoted, index] = ['', false, 0];
  for (; index < text.length; index += 1) {
    const character = text.charAt(index);
    if (character === '"') isQuoted = !isQuoted;
    if (!isQuoted && ('&|<>'.includes(character) || (isInBlock && character === ')'))) break;
    command += !isQuoted && character === '^' ? text.charAt(++index) : character;
  }
  return {
    command: { text: command, unknown: command.includes(UNKNOWN_TEXT) ? line.unknown : undefined },
    rest: slice(line, index),
  };
}

const OPERAND = '((?:"[^"]*"|[^\\s="])+)';
const CONDITION = new RegExp(
  `^if\\s+(/i\\s+)?(not\\s+)?(?:(defined|exist|errorlevel)\\s+${OPERAND}|${OPERAND}(?:\\s*(==)\\s*|\\s+(equ|neq|lss|leq|gtr|geq)\\s+)${OPERAND})\\s*`,
  'i',
);

/** An `if` and its condition: how long it is, and whether it holds, if the inputs tell. */
export function readCondition(
  text: string,
  scope: Scope,
  isGiven: (path: string) => boolean,
): { length: number; holds: Outcome } | undefined {
  const [head, ignoresCase, negated, test, subject = '', left = '', equals, word = '', right = ''] =
    CONDITION.exec(text.slice(0, 8191)) ?? [];
  if (!head) return undefined;
  const fold = (operand: string) => (ignoresCase ? operand.toLowerCase() : operand);
  let holds: Outcome;
  if (/^defined$/i.test(test ?? ''))
    holds = scope(subject)?.text === UNKNOWN_TEXT ? undefined : scope(subject) !== undefined;
  else if (test) holds = (/^exist$/i.test(test) && isGiven(subject.replaceAll('"', ''))) || undefined;
  else if (!head.includes(UNKNOWN_TEXT) && (equals || /^(equ|neq)$/i.test(word)))
    holds = (fold(left) === fold(right)) !== /^neq$/i.test(word);
  return { length: head.length, holds: negated ? not(holds) : holds };
}
