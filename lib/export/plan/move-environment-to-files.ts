import { quotesGroupIn } from '../../edit/edit-environment';
import { variableNamedBy } from '../../placeholders/referenced-names';
import { OPTION_VARIABLES, splitOptions } from '../../resolve/jvm-options';
import { allValues } from '../../resolve/receivers';
import { resolve } from '../../resolve/resolve';
import { type Assignment, isPreset } from '../../workspace/assignment';
import type { Workspace } from '../../workspace/workspace';
import { moveToFiles } from './move-to-files';
import { isKnown } from './unknown-inputs';
import { isRead } from './variable-roles';

/** What is left of a variable once the files give every setting: an option such as `-Xmx`, or something for the scripts. */
function remainderOf(workspace: Workspace, variable: Assignment & { value: string }): Assignment[] {
  const { name, value } = variable;
  if (isPreset(variable)) return [];
  if (!OPTION_VARIABLES.includes(name)) return isRead(workspace, name) && !name.startsWith('KARAF_') ? [] : [variable];
  const words = splitOptions(value, quotesGroupIn(workspace, name));
  const others = words
    .filter(({ property }) => !property || isForTheJvm(property.name))
    .map(({ start, end }) => value.slice(start, end));
  return others.length > 0 ? [{ ...variable, value: others.join(' ') }] : [];
}

/** The JVM reads these before Karaf opens a file. */
const isForTheJvm = (key: string) => /^(java|jdk|sun|com\.sun|user|file)\./.test(key);

/** Turns variables and `-D` options into lines of the files. What is unknown stays, with all that goes into it. */
export function moveEnvironmentToFiles(workspace: Workspace): Workspace {
  const needed = new Set(
    allValues(resolve(workspace)).flatMap(({ value }) =>
      value.value === null ? value.steps.map(({ name }) => variableNamedBy(name)) : [],
    ),
  );
  return moveToFiles(workspace, {
    ...workspace,
    variables: workspace.variables.flatMap((one) =>
      isKnown(one) && !needed.has(one.name) ? remainderOf(workspace, one) : [one],
    ),
    systemProperties: workspace.systemProperties.filter((one) => !isKnown(one) || isForTheJvm(one.name)),
  });
}
