// Runs bundled, in a process of its own with --expose-gc, and prints its figures as JSON.
import { runChecks } from '../../lib/checks/run-checks';
import { resolve } from '../../lib/resolve/resolve';
import type { Workspace } from '../../lib/workspace/workspace';
import { type Figure, kB, ms, percentile, times } from './figure';
import { type Size, sizedWorkspace, TENFOLD, USUAL } from './sized-workspace';

const RUNS = 500;
const KEPT = 50;

let edits = 0;

/** As after a keystroke, but with every file new and another home, so that no earlier resolution or file serves. */
function edited(workspace: Workspace): Workspace {
  edits += 1;
  const line = (index: number) => (index === 0 ? `org.apache.unomi.ip.default.isp=Net ${edits}\n` : '');
  const files = workspace.files.map((file, index) => ({ ...file, text: file.text + line(index) }));
  return { ...workspace, files, home: `/opt/unomi-${edits}` };
}

function medianTime(workspace: Workspace, work: (workspace: Workspace) => unknown): number {
  const samples = Array.from({ length: 2 * RUNS }, () => {
    const input = edited(workspace);
    const start = performance.now();
    work(input);
    return performance.now() - start;
  });
  return percentile(samples.slice(RUNS), 0.5);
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

function measure(size: Size) {
  const workspace = sizedWorkspace(size);
  return {
    time: medianTime(workspace, runChecks),
    resolving: medianTime(workspace, resolve),
    bytes: heldBytes(workspace),
  };
}

const [usual, tenfold] = [measure(USUAL), measure(TENFOLD)];
const scaling = (work: string, small: number, large: number, unit: (amount: number) => string): Figure => ({
  work,
  measured: `${unit(large)}, ${times(large / small)}`,
  baseline: `usual: ${unit(small)}`,
  target: { text: 'at most 12×', holds: large <= 12 * small },
});
const figures: Figure[] = [
  {
    work: 'Resolve and all checks, usual workspace, median',
    measured: ms(usual.time),
    baseline: `resolve alone: ${ms(usual.resolving)}`,
    target: { text: 'under 3 ms', holds: usual.time < 3 },
  },
  scaling('Ten times the input: time', usual.time, tenfold.time, ms),
  scaling('Ten times the input: memory held', usual.bytes, tenfold.bytes, kB),
];
console.log(JSON.stringify(figures));
