// Runs bundled, in a process of its own with --expose-gc, and prints its figures as JSON.
import { runChecks } from '../../lib/checks/run-checks';
import { resolve } from '../../lib/resolve/resolve';
import type { Workspace } from '../../lib/workspace/workspace';
import { type Figure, kB, ms, percentile, times } from './figure';
import { sizedWorkspace, TENFOLD, USUAL } from './sized-workspace';

const RUNS = 500;
const KEPT = 50;

let edits = 0;

/** As after a keystroke, but with every file new and a new `-D` option, so that no earlier resolution or file serves. */
function edited(workspace: Workspace): Workspace {
  edits += 1;
  const line = (index: number) => (index === 0 ? `org.apache.unomi.ip.default.isp=Net ${edits}\n` : '');
  const files = workspace.files.map((file, index) => ({ ...file, text: file.text + line(index) }));
  return { ...workspace, files, systemProperties: [{ name: 'user.timezone', value: 'UTC' }] };
}

/** The cases take turns, so that each meets the same compiled code and the same machine. */
function medianTimes(cases: readonly (readonly [Workspace, (workspace: Workspace) => unknown])[]): number[] {
  const rounds = Array.from({ length: 2 * RUNS }, () =>
    cases.map(([workspace, work]) => {
      const input = edited(workspace);
      const start = performance.now();
      work(input);
      return performance.now() - start;
    }),
  ).slice(RUNS);
  return cases.map((_, index) =>
    percentile(
      rounds.map((round) => round[index] ?? Number.NaN),
      0.5,
    ),
  );
}

function heldBytes(workspace: Workspace): number {
  const heap = () => {
    globalThis.gc?.();
    return process.memoryUsage().heapUsed;
  };
  const before = heap();
  const kept = Array.from({ length: KEPT }, () => edited(workspace));
  for (const input of kept) runChecks(input);
  return (heap() - before) / kept.length;
}

const [usual, tenfold] = [sizedWorkspace(USUAL), sizedWorkspace(TENFOLD)];
const [usualTime = Number.NaN, tenfoldTime = Number.NaN, resolveTime = Number.NaN] = medianTimes([
  [usual, runChecks],
  [tenfold, runChecks],
  [usual, resolve],
]);
const scaling = (work: string, small: number, large: number, unit: (amount: number) => string): Figure => ({
  work,
  measured: `${unit(large)}, ${times(large / small)}`,
  baseline: `usual: ${unit(small)}`,
  target: { text: 'at most 12×', holds: large <= 12 * small },
});
const figures: Figure[] = [
  {
    work: 'Resolve and all checks, usual workspace, median',
    measured: ms(usualTime),
    baseline: `resolve alone: ${ms(resolveTime)}`,
    target: { text: 'under 3 ms', holds: usualTime < 3 },
  },
  scaling('Ten times the input: time', usualTime, tenfoldTime, ms),
  scaling('Ten times the input: memory held', heldBytes(usual), heldBytes(tenfold), kB),
];
console.log(JSON.stringify(figures));
