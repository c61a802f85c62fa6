import type { Catalog } from '../catalog/catalog';
import type { Step } from '../placeholders/substitution';
import { haveSameContent } from '../remember/have-same-content';
import { haveSameItems } from '../remember/have-same-items';
import { secondStageOf } from '../resolve/receivers';
import type { Definition, ResolvedValue } from '../resolve/resolution';
import { resolve } from '../resolve/resolve';
import type { Inputs } from '../workspace/workspace';
import { holdsSecret } from './holds-secret';

/** The part of a value that may decide what is secret, beside `isMarked`. `hasSameClues` compares all of it. */
export interface ValueClues {
  key: string;
  winner: Pick<Definition, 'file'>;
  overruled: readonly Pick<Definition, 'file' | 'text'>[];
  steps: readonly Pick<Step, 'name' | 'found' | 'used'>[];
}

/** All that decides what is secret. Most keystrokes leave it as it was. */
export interface Clues {
  catalog: Catalog;
  /** The settings under no pid, each service, and the accounts. */
  groups: { pid: string | undefined; values: ReadonlyMap<string, ResolvedValue> }[];
  variables: { name: string; isMarked: boolean }[];
  secretOptions: string[];
  secretFiles: string[];
  settingsFiles: readonly string[];
}

const textHoldsSecret = ({ text }: Definition) => holdsSecret(text);

/** Whether the value or one of its texts, winning or overruled, gives a secret away. */
export const isMarked = ({ value, winner, overruled }: ResolvedValue): boolean =>
  holdsSecret(value) || textHoldsSecret(winner) || overruled.some(textHoldsSecret);

export function gatherClues(inputs: Inputs): Clues {
  const resolution = resolve(inputs);
  const { catalog, settings, variables, jvmOptions, settingsFiles } = resolution;
  const groups = [[undefined, settings] as const, ...secondStageOf(resolution)];
  return {
    catalog,
    groups: groups.map(([pid, values]) => ({ pid, values })),
    variables: [...variables.values()].map(({ name, value, secret }) => ({
      name,
      isMarked: secret === true || (holdsSecret(value) && !name.endsWith('_OPTS')),
    })),
    secretOptions: [...jvmOptions.values()].filter(({ secret }) => secret).map(({ name }) => name),
    secretFiles: inputs.files.filter(({ secret }) => secret).map(({ name }) => name),
    settingsFiles,
  };
}

const hasSameClues = (one: ValueClues, other: ValueClues) =>
  one.winner.file === other.winner.file &&
  haveSameItems(one.overruled, other.overruled, (a, b) => a.file === b.file && a.text === b.text) &&
  haveSameItems(one.steps, other.steps, (a, b) => a.name === b.name && a.found === b.found && a.used === b.used);

const isSameValue = (one: ResolvedValue, other: ResolvedValue | undefined) =>
  one === other || (other !== undefined && isMarked(one) === isMarked(other) && hasSameClues(one, other));

export function areSameClues({ groups, ...one }: Clues, { groups: otherGroups, ...other }: Clues): boolean {
  return (
    haveSameContent(one, other) &&
    groups.length === otherGroups.length &&
    groups.every(({ pid, values }, index) => {
      const twin = otherGroups[index];
      if (!twin || twin.pid !== pid || twin.values.size !== values.size) return false;
      return (
        twin.values === values || [...values.values()].every((value) => isSameValue(value, twin.values.get(value.key)))
      );
    })
  );
}
