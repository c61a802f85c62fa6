import { haveSameItems } from '../remember/have-same-items';
import { Recent } from '../remember/recent';
import type { Inputs } from '../workspace/workspace';
import type { Resolution } from './resolution';
import { resolve } from './resolve';
import { valueInForce } from './value-in-force';

/** A workspace with and without its imported defaults, and the other release of an upgrade. */
const recent = new Recent<Inputs>(4);

/** `resolve` remembers by identity, so the same server has to be the same object. */
function resolveUntouched(release: string, home: string, files: Inputs['files']): Resolution {
  const known = recent.items.find(
    (other) => other.release === release && other.home === home && haveSameItems(other.files, files),
  );
  if (known) return resolve(known);
  const inputs = { release, home, files, variables: [], systemProperties: [] };
  recent.keep(inputs);
  return resolve(inputs);
}

/** The same server with nothing set. Defaults files that were imported stay, edits and all. */
export function defaultsOf({ release, home, files }: Inputs): Resolution {
  const defaults = files.filter(({ isDefaults }) => isDefaults);
  return resolveUntouched(release, home, defaults);
}

/** What a release uses for a setting as it is shipped, whatever defaults were imported, in this home folder. */
export const shippedValue = (release: string, home: string, key: string): string | null =>
  valueInForce(resolveUntouched(release, home, []), key).value;
