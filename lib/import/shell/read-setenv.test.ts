import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { requiredProgram } from '../../../scripts/test-support/find-program';
import { UNKNOWN_TEXT } from '../../placeholders/markers';
import { imported, refusal } from '../fixtures/import-texts';

const sh = requiredProgram('sh', 'the comparison of the script reader with a real shell');

/** Scripts that only assign, each with the value that it exports as A. */
const SCRIPTS: [string, string | undefined][] = [
  [`export A='it'\\''s $B'"\\$ \\" \\q"\\ \\#a#b`, `it's $B$ " \\q #a#b`],
  ['export A="one\ntwo\\\nthree" # note', 'one\ntwothree'],
  ['B="b  c"; export A=$B', 'b  c'],
  ['A=1; export A; A=2', '2'],
  ['A=1', undefined],
  ['export A=1; unset A', undefined],
  ['set -a; A=1; set +a', '1'],
  ['B=1; export B=2 A=$B', '1'],
  ['E=; export A="${E:-x}|${E-x}|${U-"y z"}|${E+p}|${E:+p}|${U:=u}$U|$"', 'x||y z|p||uu|$'],
  [`export A="\${U:-'q'}"\${U:-'r'}`, "'q'r"],
  ['B=a.b.c; export A="${B%.*} ${B%%.*} ${B#*.} ${B##*[.]} ${B#"*"}"', 'a.b a b.c c a.b.c'],
  ['if [ "x$U" = x ]; then export A=1; else export A=2; fi', '1'],
  ['B=2\nif [ -z "$B" ]\nthen A=1\nelif test "$B" -gt 1 -a ! -n "$U"; then A=2; fi; export A', '2'],
  ['[ -n "$U" ] && export A=1 || export A=2', '2'],
  ['B=live; case $B in dev|test) A=1;; l*) A=2;; *) A=3;; esac; export A', '2'],
  ['for H in a b; do A="${A:+$A,}$H:9200"; done; export A', 'a:9200,b:9200'],
  ['put() { export "$1=$2"; return; export A=no; }\nput A "b c"', 'b c'],
  ['put() { export A=$B; }; B=1 put; A=$A$B', '1'],
  ['unused() {\n export A=1\n}', undefined],
  ['export A=1; (export A=2); export A=3 | :', '1'],
  [': <<END\nexport A=2\nEND\nexport A=${A:-1}', '1'],
];

describe('a setenv script', () => {
  it.each(SCRIPTS)('reads %j', async (script, value) => {
    expect((await imported({ setenv: script })).values.A).toBe(value);
  });

  it.runIf(sh).each(SCRIPTS)('agrees with sh on %j', (script, value) => {
    const printed = execFileSync(sh ?? '', ['-c', `${script}\n"$0" -c 'printf %s "\${A-(unset)}"'`, sh ?? ''], {
      env: {} as NodeJS.ProcessEnv,
      encoding: 'utf8',
    });
    expect(printed).toBe(value ?? '(unset)');
  });

  it("leaves a command's output unknown, and keeps the rest of the value", async () => {
    const { variable, values } = await imported({
      setenv: 'H=`hostname`\nKARAF_OPTS="-Da=1 -Db=$H"\nexport A="$(echo ")")" B=${H:-x}',
    });
    expect(variable('KARAF_OPTS')?.unknown).toEqual({
      reason: expect.stringContaining('command (setenv, line 1)'),
      partial: `-Da=1 -Db=${UNKNOWN_TEXT}`,
    });
    expect(values).toEqual({ KARAF_OPTS: null, A: null, B: null });
  });

  it('leaves unknown only what an open condition decides', async () => {
    const script =
      'export A=1 B=1 O=-Da=1\nif [ -d /x ]; then A=2; B=1; O="$O -Db=2"; fi\n[ -d /y ] || exit 1\nexport C=3\n[ -d /z ] && return\nexport D=4';
    const { values, variable } = await imported({ setenv: script });
    expect(values).toEqual({ A: null, B: '1', O: null, C: '3', D: null });
    expect(variable('O')?.unknown?.partial).toBe(`-Da=1 ${UNKNOWN_TEXT}`);
  });

  it.each([
    'N=1; let N=N+1; export A=$N',
    'N=1; ((N++)); export A=$N',
    'for ((N = 1; N < 3; N++)); do :; done; export A=$N',
    'printf -v N %d 1; export A=$N',
    'eval "$(env-of cdp)"; export A=${N+set}',
  ])('does not guess what %j works out', async (setenv) => {
    expect((await imported({ setenv })).values.A).toBeNull();
  });

  it('reads a sourced file, or knows nothing of what it may set', async () => {
    const setenv = 'export A=1\nset -a\n. "$(dirname "$0")/site.env"\nexport B=2';
    expect((await imported({ 'site.env': 'A=$A$A', setenv })).values).toEqual({ A: '11', B: '2' });
    expect((await imported({ setenv })).values).toEqual({ '*': null, A: null, B: '2' });
  });

  it('notes what the shell does not pass on', async () => {
    const { notes, values } = await imported({
      setenv: 'UNOMI_A=1\nUNOMI_B = 2\nUNOMI_C=two words\nset UNOMI_D=4\nexport UNOMI_E=1\nexport UNOMI_E=2',
    });
    expect(values).toEqual({ UNOMI_E: '2' });
    expect(notes).toEqual([
      'malformed-assignment UNOMI_B',
      'malformed-assignment UNOMI_C',
      'malformed-assignment UNOMI_D',
      'duplicate-variable UNOMI_E',
      'unexported-variable UNOMI_A',
    ]);
  });

  it('keeps what the shell makes of a byte-order mark and Windows line ends', async () => {
    const { variable, notes } = await imported({ setenv: '\ufeffexport A=1\r\nexport B=2\r\n' });
    expect([variable('A'), variable('B')]).toMatchObject([
      { value: '1', misread: { value: null } },
      { value: '2', misread: { value: '2\r' } },
    ]);
    expect(notes).toEqual(['misread-bytes A,B']);
  });

  it.each([
    ['A=1\nexport B="open\n', 'line 2: The " that opens here is never closed'],
    ['\nif true; then\nA=1', 'line 2: What starts here lacks its "fi"'],
    ['export A=pass(word)', 'line 1: The shell does not expect "("'],
    ['again() { again; }; again', 'refers to itself'],
    [`A=${'$('.repeat(500)}`, 'nested more than'],
  ])('refuses %j', async (setenv, message) => {
    expect(await refusal({ setenv })).toContain(message);
  });
});
