import { envName } from '../placeholders/referenced-names';
import { readersOf } from '../resolve/receivers';
import { resolve } from '../resolve/resolve';
import { FORCING_PREFIX } from '../resolve/resolve-settings';
import { valueInForce } from '../resolve/value-in-force';
import type { Workspace } from '../workspace/workspace';
import { editsGoToVariables, removeJvmOption, removeVariable } from './edit-environment';
import { removeFileEntries } from './edit-files';
import { splitVariableText } from './read-field';
import { setSetting } from './set-setting';

/** Removes a setting's variable. Other settings that read it keep their value, as literals. */
function removeVariableOf(workspace: Workspace, key: string): Workspace {
  const before = resolve(workspace);
  const variable = splitVariableText(before.settings.get(key)?.winner.text ?? '')?.variable;
  const assigned = variable === undefined ? undefined : before.variables.get(variable);
  if (!assigned || assigned.channel === 'image') return workspace;
  let edited = removeVariable(workspace, assigned.name);
  for (const { pid, value: other } of readersOf(before, envName(assigned.name))) {
    const { value } = valueInForce(before, other.key);
    if (
      pid !== undefined ||
      other.key === key ||
      value === null ||
      valueInForce(resolve(edited), other.key).value === value
    )
      continue;
    edited = setSetting(edited, other.key, value, { to: 'file' }).workspace;
  }
  return edited;
}

/** Back to "not set": out of the operator's files and, where edits go to variables, out of the environment too. */
export function resetSetting(
  workspace: Workspace,
  key: string,
  fromEnvironment = editsGoToVariables(workspace),
): Workspace {
  const { settingsFiles } = resolve(workspace);
  let edited = workspace;
  for (const { name, isDefaults } of workspace.files) {
    if (!isDefaults && settingsFiles.includes(name))
      edited = removeFileEntries(edited, name, [key, FORCING_PREFIX + key]);
  }
  return fromEnvironment ? removeVariableOf(removeJvmOption(edited, key), key) : edited;
}
