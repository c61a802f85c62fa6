import { expect, test } from 'vitest';
import { chooseLines, firstChange, LINES_AT_FIRST, MAX_LATER_LINES } from './choose-lines';

test('a short text is shown whole', () => {
  expect(chooseLines(3, new Map([[2, 'error']]), 2)).toEqual([1, 2, 3]);
});

test('of a long text with every line marked, the edited line and the errors are among those shown, in order', () => {
  const marks = new Map(Array.from({ length: 2_000 }, (_, index) => [index + 1, index === 1_899 ? 'error' : 'added']));
  const numbers = chooseLines(2_000, marks, 1_500);
  expect(numbers).toHaveLength(LINES_AT_FIRST + MAX_LATER_LINES);
  expect(numbers.slice(-3)).toEqual([LINES_AT_FIRST + MAX_LATER_LINES - 2, 1_500, 1_900]);
});

test('the edited line is the first that differs, and none where lines only went from the end', () => {
  expect(firstChange(['a', 'b', 'c'], ['a', 'x', 'y'])).toBe(2);
  expect(firstChange(['a'], ['a', 'b'])).toBe(2);
  expect(firstChange(['a', 'b'], ['a'])).toBe(0);
});
