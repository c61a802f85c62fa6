import { OPTION_VARIABLES, splitOptions } from '../resolve/jvm-options';
import type { Assignment } from '../workspace/assignment';
import type { Workspace } from '../workspace/workspace';

/** A typed value keeps the place in the list, and the channel and secrecy of what it replaces. */
function assign(list: readonly Assignment[], name: string, value: string): Assignment[] {
  if (!list.some((other) => other.name === name)) return [...list, { name, value }];
  return list.map((other) => {
    if (other.name !== name || other.value === value) return other;
    const { origin: _origin, unknown: _unknown, misread: _misread, gaps: _gaps, channel, ...kept } = other;
    return channel && channel !== 'image' ? { ...kept, channel, value } : { ...kept, value };
  });
}

/** Sets a variable to exactly this content. Karaf will still substitute in it. */
export const setVariable = (workspace: Workspace, name: string, value: string): Workspace => ({
  ...workspace,
  variables: assign(workspace.variables, name, value),
});

export const removeVariable = (workspace: Workspace, name: string): Workspace => ({
  ...workspace,
  variables: workspace.variables.filter((variable) => variable.name !== name),
});

/** Whether double quotes hold an option together in this variable: in a batch file, and where Java itself splits it. */
export const quotesGroupIn = ({ deployment }: Workspace, name: string): boolean =>
  deployment.format === 'setenv-bat' || name === 'JAVA_TOOL_OPTIONS';

/** Rewrites each `-Dkey` inside the option variables that are fully known; an empty result removes it. */
export function rewriteInVariables(workspace: Workspace, key: string, rewrite: (written: string) => string): Workspace {
  let edited = workspace;
  for (const { name, value } of workspace.variables) {
    if (value === null || !OPTION_VARIABLES.includes(name)) continue;
    let text = value;
    for (const { start, end, property } of splitOptions(value, quotesGroupIn(workspace, name)).toReversed()) {
      if (property?.name !== key) continue;
      const [before, replacement, after] = [text.slice(0, start), rewrite(text.slice(start, end)), text.slice(end)];
      text = replacement ? before + replacement + after : `${before.trimEnd()}${after}`.trim();
    }
    if (text !== value) edited = setVariable(edited, name, text);
  }
  return edited;
}

/** Removes a `-D` option from wherever it is given. */
export function removeJvmOption(workspace: Workspace, key: string): Workspace {
  const systemProperties = workspace.systemProperties.filter((option) => option.name !== key);
  return rewriteInVariables({ ...workspace, systemProperties }, key, () => '');
}

/** Changes a `-D` option inside the variable that holds it, where it can stay there; else gives it on its own. */
export function setJvmOption(workspace: Workspace, key: string, value: string): Workspace {
  const isSeparate = workspace.systemProperties.some((option) => option.name === key);
  const fitsInVariable = !/[\s"]/.test(value);
  const edited = isSeparate
    ? workspace
    : rewriteInVariables(workspace, key, () => (fitsInVariable ? `-D${key}=${value}` : ''));
  if (fitsInVariable && edited !== workspace) return edited;
  return { ...edited, systemProperties: assign(edited.systemProperties, key, value) };
}

/** Whether form edits go to variables, as for a container or a `setenv` script, and not to the override file. */
export const editsGoToVariables = ({ deployment }: Workspace): boolean =>
  deployment.kind === 'container' || deployment.format === 'setenv' || deployment.format === 'setenv-bat';
