import { envName } from '../placeholders/referenced-names';
import { haveSameItems } from '../remember/have-same-items';
import { memoize } from '../remember/memoize';
import type { Assignment } from '../workspace/assignment';
import type { Deployment } from '../workspace/deployment';
import type { EtcFile } from '../workspace/etc-file';
import { findFile } from '../workspace/files';
import type { Inputs } from '../workspace/workspace';
import { OPTION_VARIABLES } from './jvm-options';
import type { MergedFiles } from './merge-files';
import type { Contest } from './open-file';
import type { Definition } from './resolution';
import { FORCING_PREFIX } from './resolve-settings';
import { fileName } from './second-stage';

export type ServerInputs = Inputs & { deployment?: Deployment };

const haveSameNames = (before: readonly { name: string }[], after: readonly { name: string }[]) =>
  haveSameItems(before, after, (one, other) => one.name === other.name);

const isBatch = ({ deployment }: ServerInputs) => deployment?.format === 'setenv-bat';

/** It gives `-D` options, Karaf's folders or many variables at once, so values depend on it without naming it. */
const actsUnnamed = (name: string) =>
  OPTION_VARIABLES.includes(name) || name.startsWith('KARAF_') || name.endsWith('*');

const isSameVariable = (before: Assignment, after: Assignment | undefined) =>
  before.value === after?.value && before.unknown === after.unknown && before.origin === after.origin;

/** Whether two differ only in what Karaf does not read, such as an accepted finding. */
export const areSameInputs = (before: ServerInputs, after: ServerInputs): boolean =>
  before.files === after.files &&
  before.variables === after.variables &&
  findChangedInputs(before, after) !== undefined;

/** The files and variables whose content differs. Undefined where more than that does. */
export function findChangedInputs(before: ServerInputs, after: ServerInputs): Set<string> | undefined {
  const isSameServer =
    before.release === after.release &&
    before.home === after.home &&
    isBatch(before) === isBatch(after) &&
    haveSameItems(before.systemProperties, after.systemProperties) &&
    haveSameNames(before.files, after.files) &&
    haveSameNames(before.variables, after.variables);
  if (!isSameServer) return undefined;
  const files = before.files.filter((file, index) => file !== after.files[index]);
  const variables = before.variables.filter((variable, index) => !isSameVariable(variable, after.variables[index]));
  if (variables.some(({ name }) => actsUnnamed(name))) return undefined;
  return new Set([...files.map(({ name }) => fileName(name)), ...variables.map(({ name }) => envName(name))]);
}

const opensAlike = (before: EtcFile | undefined, after: EtcFile | undefined) =>
  before?.text === after?.text && before?.unknown === after?.unknown && before?.isDefaults === after?.isDefaults;

/** Whether the settings files that were merged for `before` would merge to the same for `after`, in one catalogue. */
export const mergesAlike = (before: ServerInputs, after: ServerInputs, { opened }: MergedFiles): boolean =>
  before.home === after.home && [...opened].every((name) => opensAlike(findFile(before, name), findFile(after, name)));

const isSameLine = (before: Definition, after: Definition) =>
  before === after ||
  (before.text === after.text &&
    before.line === after.line &&
    before.file === after.file &&
    before.layer === after.layer);

const isSameContest = (before: Contest, after: Contest) =>
  before === after ||
  (isSameLine(before.winner, after.winner) && haveSameItems(before.overruled, after.overruled, isSameLine));

/** A forced key makes the order of keys count, and a file that was not given may set any. */
const isToldByLines = memoize(
  ({ contests, unknown }: MergedFiles) =>
    unknown.size === 0 && ![...contests.keys()].some((key) => key.startsWith(FORCING_PREFIX)),
);

/** The keys that were added, removed or written differently. Undefined where a key's own lines do not tell its text. */
export function findChangedKeys(before: MergedFiles, after: MergedFiles): string[] | undefined {
  if (!isToldByLines(before) || !isToldByLines(after)) return undefined;
  if (before === after) return [];
  const changed: string[] = [];
  let inBoth = 0;
  after.contests.forEach((contest, key) => {
    const earlier = before.contests.get(key);
    if (earlier) inBoth += 1;
    if (!earlier || !isSameContest(earlier, contest)) changed.push(key);
  });
  const removed =
    inBoth < before.contests.size ? [...before.contests.keys()].filter((key) => !after.contests.has(key)) : [];
  return changed.concat(removed);
}
