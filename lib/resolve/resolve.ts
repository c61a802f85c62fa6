import { memoize } from '../remember/memoize';
import { Recent } from '../remember/recent';
import { areSameInputs, type ServerInputs } from './find-changes';
import type { Resolution } from './resolution';
import { type Run, runStages } from './run-stages';

/** A keystroke resolves the workspace, and for a preview a rearrangement of it. */
const recent = new Recent<Run>(4);

/** What the server gets from a workspace, and why. It never throws: what cannot be resolved is null, with a problem. */
export const resolve = memoize((inputs: ServerInputs): Resolution => {
  const same = recent.items.find((earlier) => areSameInputs(earlier.inputs, inputs));
  if (same) return same.resolution;
  const run = runStages(inputs, recent.items);
  if (run.settler.isClean) recent.keep(run);
  return run.resolution;
});
