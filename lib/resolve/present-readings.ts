import { memoize } from '../remember/memoize';
import type { Inputs, Workspace } from '../workspace/workspace';
import { resolve } from './resolve';
import { valueInForce } from './value-in-force';

export interface PresentReading {
  /** What the server gets from the files as they were imported. Null where unknown. */
  value: string | null;
  cause: string;
}

const causesIn = ({ files, variables }: Inputs) =>
  [...files, ...variables].flatMap(({ misread }) => misread?.cause ?? []);

/** The inputs as the server's own readers take the imported bytes. */
export function asMisread<Holder extends Inputs>(inputs: Holder): Holder {
  return {
    ...inputs,
    files: inputs.files.map(({ misread, ...file }) =>
      misread ? { ...file, text: misread.text, encoding: 'latin1' } : file,
    ),
    variables: inputs.variables.flatMap(({ misread, ...variable }) => {
      if (!misread) return [variable];
      return misread.value === null ? [] : [{ ...variable, value: misread.value }];
    }),
  };
}

const readingsOf = memoize((imported: Inputs): ReadonlyMap<string, PresentReading> => {
  const cause = [...new Set(causesIn(imported))].join(' ');
  const [meant, present] = [resolve(imported), resolve(asMisread(imported))];
  const readings = new Map<string, PresentReading>();
  for (const key of new Set([...meant.catalog.settings.keys(), ...meant.settings.keys()])) {
    const { value } = valueInForce(present, key);
    if (value !== valueInForce(meant, key).value) readings.set(key, { value, cause });
  }
  return readings;
});

const NONE: ReadonlyMap<string, PresentReading> = new Map();

/** The settings that the server now gets wrong because it reads imported bytes differently from how they were meant. */
export function presentReadings(workspace: Workspace): ReadonlyMap<string, PresentReading> {
  if (causesIn(workspace).length === 0) return NONE;
  const { imported } = workspace;
  return readingsOf(imported && causesIn(imported).length > 0 ? imported : workspace);
}

/** For after the mended files have been downloaded. */
export function forgetMisreadings(workspace: Workspace): Workspace {
  if (causesIn(workspace).length === 0) return workspace;
  const notes = workspace.deployment.notes.filter((note) => note.id !== 'misread-bytes');
  return {
    ...workspace,
    files: workspace.files.map(({ misread: _, ...file }) => file),
    variables: workspace.variables.map(({ misread: _, ...variable }) => variable),
    deployment: { ...workspace.deployment, notes },
  };
}
