import { describe, expect, it } from 'vitest';
import { imported, refusal } from '../fixtures/import-texts';

describe("an env file in Compose's dialect", () => {
  it.each([
    ['A=b c  # note', 'b c'],
    ['A=b#c', 'b#c'],
    ['  export A = b ', 'b'],
    ['A: b', 'b'],
    ['A=', ''],
    ['A="x # y" # note', 'x # y'],
    ['A="1\\n2\\t\\"\\\\\\$B\\q"', '1\n2\t"\\$B\\q'],
    ["A='$B \\n it\\'s'", "$B \\n it's"],
    ['A="one\ntwo"', 'one\ntwo'],
    ['A=a\\nb', 'a\\nb'],
    ['A=$B-${B}-$$B-$-$1', 'b-b-$B-$-$1'],
    ['A=${E:-x}|${E-x}|${U-x}|${B:+y}|${E:+y}|${E+y}', 'x||x|y||y'],
    ['A=${U:-${V:-${B}}}}', 'b}'],
    ['A=${U:-{"k":1}}', '{"k":1}'],
    ['A=${U:?needed}', null],
  ])('reads %j', async (line, value) => {
    expect((await imported({ '.env': `B=b\nE=\n${line}\n` })).values.A).toBe(value);
  });

  it('takes a comment after an empty value for the value, as Compose does, and says so', async () => {
    const { values, notes } = await imported({ '.env': 'A=   # fill in # soon\nB=#fff\n' });
    expect([values, notes]).toEqual([{ A: '# fill in', B: '#fff' }, ['malformed-assignment A']]);
  });

  it('keeps lines across a value of several lines, and notes duplicates and assumptions', async () => {
    const { variable, notes, workspace } = await imported({ 'a.env': 'A="1\n2"\n\nB=$U\nB=2\nC=$A\n__proto__=x' });
    expect(variable('B')).toEqual({ name: 'B', value: '2', channel: 'env_file', origin: { file: 'a.env', line: 5 } });
    expect([variable('A')?.usedByOthers, variable('__proto__')?.value]).toEqual([true, 'x']);
    expect(notes).toEqual(['assumed-unset U', 'duplicate-variable B']);
    expect(workspace.deployment).toMatchObject({ kind: 'container', format: 'env' });
  });

  it.each([
    ['A=1\nB="open', 'line 2: The quote that opens the value of B is never closed'],
    ['A=1\n\nsome words', 'line 3: This line is not NAME=VALUE'],
    ['A=${env:B}', 'line 1: Compose refuses'],
    ['A="x"y', 'line 1: The value of A goes on'],
    [`A=xxxxxxxxxx\n${'A=$A$A$A$A\n'.repeat(20)}`, 'grows past the limit'],
  ])('refuses %j', async (text, message) => {
    expect(await refusal({ '.env': text })).toContain(message);
  });
});

describe('an env file for docker run', () => {
  it('keeps all after the first "=", and is known by our own first comment', async () => {
    const text = '# unomi-config export: format=docker-env release=2.5.0\n A="$B" # c=d \nBARE\n';
    const { values, notes, workspace } = await imported({ 'a.env': text });
    expect([values, workspace.release]).toEqual([{ A: '"$B" # c=d ' }, '2.5.0']);
    expect(notes).toEqual(['assumed-unset BARE']);
  });

  it('takes blanks at the end of a line for a slip, and keeps what Docker makes of them', async () => {
    const { variable } = await imported({ 'a.env': 'A=1 \n' }, { from: 'docker-env' });
    expect(variable('A')).toMatchObject({ value: '1', misread: { value: '1 ' } });
  });

  it('refuses a blank in a name', async () => {
    expect(await refusal({ 'a.env': 'export A=1' }, { from: 'docker-env' })).toContain('a.env, line 1');
  });
});
