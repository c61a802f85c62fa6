import { both, either, not, type Outcome } from '../outcome';
import { isEmpty, type PartialText } from '../partial-text';
import { matchingLengths } from './match-pattern';

export function matches(subject: PartialText, pattern: PartialText): Outcome {
  if (pattern.text === '*') return true;
  return subject.unknown || pattern.unknown ? undefined : matchingLengths(subject.text, pattern.text)?.at(-1);
}

const ORDERS = new Map([
  ['-eq', [0]],
  ['-ne', [-1, 1]],
  ['-lt', [-1]],
  ['-le', [-1, 0]],
  ['-gt', [1]],
  ['-ge', [0, 1]],
]);

function compare(left: PartialText, operator: string, right: PartialText, isExtended: boolean): Outcome {
  if (left.unknown || right.unknown) return undefined;
  const isEqual = isExtended && /[*?[]/.test(right.text) ? matches(left, right) : left.text === right.text;
  if (operator === '=' || operator === '==') return isEqual;
  if (operator === '!=') return not(isEqual);
  const order = Math.sign(Number.parseInt(left.text, 10) - Number.parseInt(right.text, 10));
  return Number.isNaN(order) ? undefined : ORDERS.get(operator)?.includes(order);
}

/** `test`, `[` and `[[`. A file test is true for a file that was given, and otherwise open. */
export function testCondition(
  words: readonly PartialText[],
  isExtended: boolean,
  isGiven: (path: string) => boolean,
): Outcome {
  const [first, second, third] = words;
  if (!first || words.length > 100) return first ? undefined : false;
  if (words.length > 3 && words.some(({ text }) => text === '(')) return undefined;
  const test = (part: readonly PartialText[]) => testCondition(part, isExtended, isGiven);
  for (const [operators, combine] of [
    [['-o', '||'], either],
    [['-a', '&&'], both],
  ] as const) {
    const split = words.findIndex(
      ({ text }, index) => index > 0 && index < words.length - 1 && operators.some((operator) => operator === text),
    );
    if (split > 0) return combine(test(words.slice(0, split)), test(words.slice(split + 1)));
  }
  if (!second) return not(isEmpty(first));
  if (third && words.length === 3 && /^(!?==?|-[a-z]{2})$/.test(second.text))
    return compare(first, second.text, third, isExtended);
  if (first.text === '!') return not(test(words.slice(1)));
  if (third) return undefined;
  if (first.text === '-z') return isEmpty(second);
  if (first.text === '-n') return not(isEmpty(second));
  return /^-[efr]$/.test(first.text) && isGiven(second.text) ? true : undefined;
}
