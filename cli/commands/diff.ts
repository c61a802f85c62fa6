import { compareWorkspaces } from '@/lib/compare/compare-workspaces';
import { type ComparedRow, nameOfRow, type Side } from '@/lib/compare/comparison';
import type { Workspace } from '@/lib/workspace/workspace';
import { Arguments, type OptionSpecs } from '../arguments';
import { type Command, Failure, type Io } from '../command';
import { INPUT_OPTIONS, loadWorkspace } from '../load-workspace';
import { printable, shownValue } from '../print';
import { reportProblems } from '../report-problems';

const FORMATS = ['text', 'json'] as const;
const SIDES = ['a', 'b'] as const;
const PER_SIDE = ['release', 'node', 'from', 'env'];

const SIDE_OPTIONS: OptionSpecs = Object.fromEntries(
  PER_SIDE.flatMap((name) =>
    SIDES.map((side) => [
      `${name}-${side}`,
      { ...INPUT_OPTIONS[name], help: `--${name}, for ${side.toUpperCase()} alone` },
    ]),
  ),
);

/** The options for both sides, then this side's own, which thus win. */
function argumentsOf(args: Arguments, side: string): Arguments {
  const argv = Object.entries(INPUT_OPTIONS).flatMap(([name, { value, choices }]) =>
    [...args.all(name), ...args.all(`${name}-${side}`)].map((given) =>
      value || choices ? `--${name}=${given}` : `--${name}`,
    ),
  );
  return new Arguments(argv, INPUT_OPTIONS);
}

async function loadSide(path: string, side: string, args: Arguments, io: Io): Promise<Workspace> {
  const sideIo = { ...io, notice: (line: string) => io.notice(`${side.toUpperCase()}: ${line}`) };
  const workspace = await loadWorkspace([path], argumentsOf(args, side), sideIo);
  reportProblems(workspace, sideIo);
  return workspace;
}

function sideText(side: Side | undefined): string {
  if (!side) return '(not set)';
  const remark = side.value === null ? side.unknown : side.meaning;
  return `${shownValue(side.value)}${remark ? `  (${remark})` : ''}`;
}

function rowLines(row: ComparedRow, showSecrets: boolean): string[] {
  const name = nameOfRow(row);
  const isKnown = row.verdict !== 'unknown';
  if (row.secret && !showSecrets && isKnown && row.left && row.right) return [`${name}: secret, different`];
  return [isKnown ? name : `${name}: unknown`, `  - ${sideText(row.left)}`, `  + ${sideText(row.right)}`];
}

export const command: Command = {
  usage: 'A B',
  options: {
    format: { choices: FORMATS, help: 'How to print the differences' },
    'exit-code': { help: 'Exit with 1 unless the two are known to be the same' },
    ...INPUT_OPTIONS,
    ...SIDE_OPTIONS,
  },
  async run(args, io) {
    const [pathA, pathB, ...more] = args.positionals;
    if (pathA === undefined || pathB === undefined || more.length > 0) {
      throw new Failure(`diff takes two inputs, not ${args.positionals.length}. Put each side's files in a folder.`);
    }
    const a = await loadSide(pathA, 'a', args, io);
    const b = await loadSide(pathB, 'b', args, io);
    const showSecrets = args.has('show-secrets');
    const rows = compareWorkspaces(a, b, { showSecrets });
    const differences = rows.filter(({ verdict }) => verdict !== 'same');
    const unknown = differences.filter(({ verdict }) => verdict === 'unknown').length;
    const summary = { different: differences.length - unknown, unknown, same: rows.length - differences.length };

    if (args.choice('format', FORMATS) === 'json') {
      const report = {
        a: { input: pathA, release: a.release },
        b: { input: pathB, release: b.release },
        summary,
        differences: differences.map(({ verdict, left, right, ...row }) => ({
          ...row,
          status: verdict,
          a: left ?? null,
          b: right ?? null,
        })),
      };
      io.out(`${JSON.stringify(report, undefined, 2)}\n`);
    } else {
      const lines = [
        `--- ${pathA} (Unomi ${a.release})`,
        `+++ ${pathB} (Unomi ${b.release})`,
        ...differences.flatMap((row) => rowLines(row, showSecrets)),
        differences.length === 0
          ? `No differences in ${summary.same} values.`
          : `${summary.different} different, ${unknown} unknown, ${summary.same} the same.`,
      ];
      io.out(`${lines.map(printable).join('\n')}\n`);
    }
    return args.has('exit-code') && differences.length > 0 ? 1 : 0;
  },
};
