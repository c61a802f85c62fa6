import { memoize } from '../remember/memoize';
import { areSameInputs, type ServerInputs } from './find-changes';
import type { Resolution } from './resolution';
import { type Run, runStages } from './run-stages';

/** A keystroke resolves the workspace, and for a preview a rearrangement of it. */
const REMEMBERED = 4;
let recent: readonly Run[] = [];

/** What the server gets from a workspace, and why. It never throws: what cannot be resolved is null, with a problem. */
export const resolve = memoize((inputs: ServerInputs): Resolution => {
  const same = recent.find((earlier) => areSameInputs(earlier.inputs, inputs));
  if (same) return same.resolution;
  const run = runStages(inputs, recent);
  if (run.settler.isClean) recent = [run, ...recent].slice(0, REMEMBERED);
  return run.resolution;
});
