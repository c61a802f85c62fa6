import { expect, test } from 'vitest';
import { sketchWorkspace } from '@/scripts/test-support/workspaces';
import { translateJavaPattern } from './java-pattern';
import { judgeExpression } from './judge-expression';
import { FILTER_PREFIX, filterLanguages, readPatternFile, whyUnfiltered, writePatternFile } from './pattern-files';

const matches = async (source, flags, text) => new RegExp(source, flags).test(text);
const outcome = async (lists, expression) =>
  (await judgeExpression({ allow: [], forbid: [], ...lists }, expression, matches)).outcome;

test.each([
  ['eval', 'eval(x)', false],
  ['a|b', 'ab', false],
  ['.*exec.*', 'a\nexec', false],
  ['.*exec.*', 'a\u0085exec', false],
  ['(?s).*exec.*', 'a\nexec', true],
  ['(?i)RUN', 'run', true],
  ['\\Qa.b(\\E+', 'a.b((', true],
  ['\\s', '\u00a0', false],
  ['[\\s\\S]+', 'a\n😀', true],
  ['[]a]+', ']a', true],
  ['a$\\n', 'a\n', true],
  ['a}\\-\\"', 'a}-"', true],
  ['(?<n>a){2}', 'aa', true],
])('%j on %j matches as in Java: %s', async (pattern, text, expected) => {
  expect(await outcome({ allow: [pattern] }, text)).toBe(expected ? 'allowed' : 'unlisted');
});

test.each(['*exec*', '(a', 'a)', '[a', 'a{', '\\y', 'a\\'])('%j is invalid in Java too', (pattern) => {
  expect(translateJavaPattern(pattern).kind).toBe('invalid');
});

test.each(['a*+', '(?>a)', '[a-z&&[^b]]', '\\p{javaLowerCase}', '(a)\\1', 'a(?i)b', '(?x)a #('])(
  '%j cannot be judged',
  (pattern) => {
    expect(translateJavaPattern(pattern).kind).toBe('unjudgeable');
  },
);

test('forbid wins, and a pattern that cannot be judged holds back only what it could change', async () => {
  expect(await outcome({ allow: ['.*'], forbid: ['a*+', 'x'] }, 'x')).toBe('forbidden');
  expect(await outcome({ allow: ['.*'], forbid: ['a*+'] }, 'x')).toBe('undecided');
  expect(await outcome({ allow: ['a*+', 'x'] }, 'x')).toBe('allowed');
  expect(await outcome({ allow: ['x', '('] }, 'x')).toBe('broken');
  expect(await judgeExpression({ allow: ['x'], forbid: [] }, 'x', async () => 'slow')).toMatchObject({
    outcome: 'undecided',
    pattern: 'x',
  });
});

test.each([
  ['1.5.3', []],
  ['1.5.4', ['mvel', 'ognl']],
  ['3.0.0', ['mvel']],
])('%s has pattern files for %j', (release, languages) => {
  expect(filterLanguages(sketchWorkspace({ release }))).toEqual(languages);
});

test('a file starts as shipped, follows its setting, and goes when it equals the shipped one', () => {
  const empty = sketchWorkspace();
  const { name, patterns } = readPatternFile(empty, 'mvel', 'forbid');
  const edited = writePatternFile(empty, name, [...patterns, 'é"\\d']);
  expect(readPatternFile(edited, 'mvel', 'forbid').patterns).toHaveLength(18);
  expect(edited.files[0].text).toContain('"\\u00e9\\"\\\\d"');
  expect(writePatternFile(edited, name, patterns)).toEqual(empty);

  const moved = sketchWorkspace({ override: `${FILTER_PREFIX}.mvel.forbid=/srv/f.json` });
  expect(readPatternFile(moved, 'mvel', 'forbid')).toMatchObject({
    name: '/srv/f.json',
    remark: expect.stringContaining('not given'),
  });
  expect(readPatternFile(sketchWorkspace({ files: { 'mvel-forbid.json': '["a",' } }), 'mvel', 'forbid').isBroken).toBe(
    true,
  );
});

test('reads a byte-order mark and items that are no texts as Unomi does', () => {
  const workspace = sketchWorkspace({ files: { 'mvel-forbid.json': '\ufeff["a", 1, null, ["b"]]' } });
  expect(readPatternFile(workspace, 'mvel', 'forbid').patterns).toEqual(['a', '1', 'null', '']);
});

test.each([
  ['ognl', 'unchecked'],
  ['mvel', 'unlisted'],
])('with an empty path for the allow file of %s, an expression is %s', async (language, outcome) => {
  const workspace = sketchWorkspace({ release: '2.7.0', override: `${FILTER_PREFIX}.${language}.allow=` });
  const { patterns: allow, isLifted } = readPatternFile(workspace, language, 'allow');
  expect(await judgeExpression({ allow, forbid: [], isLifted }, 'a.b', async () => false)).toEqual({ outcome });
});

test('says when the files are not read at all', () => {
  expect(whyUnfiltered(sketchWorkspace(), 'mvel')).toBeUndefined();
  expect(whyUnfiltered(sketchWorkspace({ override: `${FILTER_PREFIX}.activated=yes` }), 'mvel').reason).toMatch(
    /is off/,
  );
  expect(
    whyUnfiltered(sketchWorkspace({ release: '2.7.0', override: `${FILTER_PREFIX}.collections=mvel, ognl` }), 'ognl')
      .reason,
  ).toMatch(/exactly/);
});
