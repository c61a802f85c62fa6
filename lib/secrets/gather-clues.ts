import type { Catalog } from '../catalog/catalog';
import { USERS_FILE } from '../catalog/file-names';
import { referencedNames } from '../placeholders/referenced-names';
import type { Step } from '../placeholders/substitution';
import type { ResolvedValue } from '../resolve/resolution';
import { resolve } from '../resolve/resolve';
import { memoize } from '../workspace/memoize';
import type { Inputs } from '../workspace/workspace';
import { holdsSecret } from './looks-secret';

export interface ValueClues {
  key: string;
  /** Its value or one of its texts, winning or overruled, gives a secret away. */
  isMarked: boolean;
  /** The files in which its texts stand. */
  files: (string | undefined)[];
  /** All names that its texts refer to, the overruled ones too: they feed it again as soon as the winner goes. */
  names: string[];
  /** Those that it takes something from now. */
  uses: Pick<Step, 'name' | 'found'>[];
}

/** All that decides what is secret. It holds no value, so most keystrokes leave it as it was. */
export interface Clues {
  catalog: Catalog;
  /** The settings under no pid, each service, and the accounts. */
  groups: { pid: string | undefined; values: readonly ValueClues[] }[];
  variables: { name: string; isMarked: boolean }[];
  secretOptions: string[];
  secretFiles: string[];
  settingsFiles: readonly string[];
}

const cluesOfValue = memoize(({ key, value, winner, overruled, steps }: ResolvedValue): ValueClues => {
  const clues: ValueClues = {
    key,
    isMarked: holdsSecret(value) || holdsSecret(winner.text),
    files: [winner.file],
    names: [],
    uses: [],
  };
  for (const { name, found, used } of steps) {
    clues.names.push(name);
    if (used && found) clues.uses.push({ name, found });
  }
  for (const { text, file } of overruled) {
    clues.isMarked ||= holdsSecret(text);
    clues.files.push(file);
    if (text?.includes('${')) clues.names.push(...referencedNames(text));
  }
  return clues;
});

const cluesOfValues = memoize((values: ReadonlyMap<string, ResolvedValue>) => [...values.values()].map(cluesOfValue));

export function gatherClues(inputs: Inputs): Clues {
  const { catalog, settings, services, accounts, variables, jvmOptions, settingsFiles } = resolve(inputs);
  const groups = [[undefined, settings] as const, ...services, [USERS_FILE, accounts] as const];
  return {
    catalog,
    groups: groups.map(([pid, values]) => ({ pid, values: cluesOfValues(values) })),
    variables: [...variables.values()].map(({ name, value, secret }) => ({
      name,
      isMarked: secret === true || (holdsSecret(value) && !name.endsWith('_OPTS')),
    })),
    secretOptions: [...jvmOptions.values()].filter(({ secret }) => secret).map(({ name }) => name),
    secretFiles: inputs.files.filter(({ secret }) => secret).map(({ name }) => name),
    settingsFiles,
  };
}
