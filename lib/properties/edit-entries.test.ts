import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textOf } from '@/scripts/test-support/workspaces';
import { readEtcFile } from '../import/etc/read-etc-file';
import { bytesOf } from '../workspace/files';
import { removeEntries, renameEntry, setEntry } from './edit-entries';
import { isSkippedLine, parseProperties, splitLines } from './parse-properties';
import { keyOf, readValues } from './read-values';

const PIECES = [
  'a',
  'b',
  'a.b',
  '=',
  ':',
  ' ',
  '\t',
  '\f',
  '\n',
  '\n',
  '\r',
  '\r\n',
  '\\',
  '\\\n',
  '#',
  '!',
  '\\u00e9',
  '${a}',
  '\x01',
];
const documents = textOf(PIECES, 30);
const keys = fc.oneof(
  fc.constantFrom('a', 'b', 'a.b', 'new'),
  textOf(['k', ' ', '=', ':', '#', '!', '\\', '東', '\n'], 4).filter(Boolean),
);
const values = fc.oneof(textOf([...PIECES, '東', '😀', '\0']), fc.string({ unit: 'binary' }));
const valuesIn = (text) => new Map(readValues(text).entries.map((entry) => [entry.key, entry.text]));
const skippedLines = (text) =>
  splitLines(text).flatMap(({ content }) => (isSkippedLine(content) && content ? [content] : []));

describe('any document', () => {
  test('that Karaf reads as it was meant is written back byte for byte', () => {
    const comments = fc.string({ unit: 'grapheme' }).map((text) => Buffer.from(`# ${text.replace(/[\r\n]/g, '')}\n`));
    const latin1Lines = textOf(['city=Z\xfcrich\n', '#\xe9\n'], 2).map((text) => Buffer.from(text, 'latin1'));
    fc.assert(
      fc.property(fc.oneof(comments, latin1Lines), documents, (start, text) => {
        const bytes = Buffer.concat([start, Buffer.from(text)]);
        const file = readEtcFile('x.properties', bytes);
        expect(file.misread).toBeUndefined();
        expect(Buffer.from(bytesOf(file))).toEqual(bytes);
      }),
    );
  });

  test('gives back the value that was set, in ASCII, and keeps every other value and comment', () => {
    fc.assert(
      fc.property(documents, keys, values, (text, key, value) => {
        fc.pre(!readValues(text).badEscape);
        const edited = setEntry(text, key, value);
        expect(valuesIn(edited)).toEqual(new Map([...valuesIn(text), [key, value]]));
        expect(skippedLines(edited)).toEqual(skippedLines(text));
        expect(edited).toMatch(/^[\0-~]*$/);
      }),
    );
  });

  test('changes only the lines of the edited entry', () => {
    fc.assert(
      fc.property(documents, keys, values, (text, key, value) => {
        const { entries, dangling } = parseProperties(text);
        const own = entries.findLast((entry) => keyOf(entry) === key);
        const insertion = dangling?.start ?? text.length;
        const edited = setEntry(text, key, value);
        expect(edited.startsWith(text.slice(0, own?.start ?? insertion))).toBe(true);
        expect(edited.endsWith(text.slice(own?.end ?? insertion))).toBe(true);
      }),
    );
  });

  test('loses only the removed key', () => {
    fc.assert(
      fc.property(documents, keys, (text, key) => {
        fc.pre(!readValues(text).badEscape);
        const edited = removeEntries(text, (other) => other === key);
        expect([...valuesIn(edited)]).toEqual([...valuesIn(text)].filter(([other]) => other !== key));
        expect(skippedLines(edited)).toEqual(skippedLines(text));
      }),
    );
  });

  test('keeps a renamed key’s value and place', () => {
    fc.assert(
      fc.property(documents, (text) => {
        fc.pre(!readValues(text).badEscape);
        expect([...valuesIn(renameEntry(text, 'a', 'x y'))]).toEqual(
          [...valuesIn(text)].map(([key, value]) => [key === 'a' ? 'x y' : key, value]),
        );
      }),
    );
  });
});

test.each([
  ['keeps the separator and line ending', '  a : 1\r\nb=2\r\n', '  a : x\r\nb=2\r\n'],
  ['edits the duplicate that wins', 'a=1\na=2\n', 'a=1\na=x\n'],
  ['gives a bare key a separator', 'a\n', 'a=x\n'],
  ['ends an unfinished last line', 'b=1\r\nc=2', 'b=1\r\nc=2\r\na=x\r\n'],
  ['stays clear of a dangling continuation', 'b=1\nc=2\\', 'b=1\na=x\nc=2\\'],
  ['keeps a comment inside a continued entry', 'a=1,\\\n# two\n  2\n', '# two\na=x\n'],
])('setEntry %s', (_, before, after) => {
  expect(setEntry(before, 'a', 'x')).toBe(after);
});

test('a bad \\u in a key ends the reading before any value is unescaped', () => {
  expect(readValues('a=\\u00e9\nC\\unomi=1\nb=2\n')).toEqual({
    entries: [{ key: 'a', text: '\\u00e9', line: 1 }],
    badEscape: { key: 'C\\unomi', line: 2 },
  });
});
