import { expect, test } from 'vitest';
import { Recent } from './recent';

test('forgets the item that was used longest ago', () => {
  const recent = new Recent(3);
  for (const item of ['a', 'b', 'c', 'a', 'd']) recent.keep(item);
  expect(recent.items).toEqual(['d', 'a', 'c']);
});

test('a renewed item pushes no other out', () => {
  const recent = new Recent(2);
  for (const item of ['a', 'b']) recent.keep(item);
  recent.keep('new b', 'b');
  expect(recent.items).toEqual(['new b', 'a']);
});
