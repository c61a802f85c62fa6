import type { Catalog } from '../catalog/catalog';
import { USERS_FILE } from '../catalog/file-names';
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
  file: string | undefined;
  /** With their text where it has placeholders. */
  overruled: { text?: string; file?: string }[];
  /** `found` is left out where the value takes nothing from that name. */
  steps: Pick<Step, 'name' | 'found'>[];
}

/** All that decides what is secret. It holds no value in force, so most keystrokes leave it as it was. */
export interface Clues {
  catalog: Catalog;
  /** The settings under no pid, each service, and the accounts. */
  groups: { pid: string | undefined; values: readonly ValueClues[] }[];
  variables: { name: string; isMarked: boolean }[];
  secretOptions: string[];
  secretFiles: string[];
  settingsFiles: readonly string[];
}

const cluesOfValue = memoize(
  ({ key, value, winner, overruled, steps }: ResolvedValue): ValueClues => ({
    key,
    isMarked: holdsSecret(value) || holdsSecret(winner.text) || overruled.some(({ text }) => holdsSecret(text)),
    file: winner.file,
    overruled: overruled.map(({ text, file }) => ({ text: text?.includes('${') ? text : undefined, file })),
    steps: steps.map(({ name, found, used }) => ({ name, found: used ? found : undefined })),
  }),
);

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
