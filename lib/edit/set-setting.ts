import { OVERRIDE_FILE } from '../catalog/file-names';
import { guardBlanks } from '../placeholders/escape-literal';
import { envName } from '../placeholders/referenced-names';
import { readersOf } from '../resolve/receivers';
import type { Resolution } from '../resolve/resolution';
import { resolve } from '../resolve/resolve';
import { settingKeyOf } from '../resolve/resolve-settings';
import type { Workspace } from '../workspace/workspace';
import { editsGoToVariables, setJvmOption, setVariable } from './edit-environment';
import { setFileEntry, unknownFileProblem } from './edit-files';
import type { EditResult } from './edit-result';
import { explainMiss } from './explain-miss';
import { type FieldMode, fileDefinition, readField, splitVariableText } from './read-field';
import { journeyOf, spellValue } from './spell-value';

export interface SetOptions {
  /** `literal` unless given. */
  mode?: FieldMode;
  /** For `variable` mode, where it is not the setting's own. */
  variable?: string;
  /** Where a literal goes, in place of the workspace's own choice. `variables` falls back to the file where none fits. */
  to?: 'file' | 'variables';
}

/** The variable through which a setting, and no other, can be set as things stand. */
function workingVariable(resolution: Resolution, key: string): string | undefined {
  const variable = splitVariableText(resolution.settings.get(key)?.winner.text ?? '')?.variable;
  return variable !== undefined &&
    readersOf(resolution, envName(variable)).every(({ pid, value }) => pid !== undefined || value.key === key)
    ? variable
    : undefined;
}

/** Writes to the line that wins among the operator's files, so that an include or `karaf.override.` cannot hide it. */
function writeToFile(workspace: Workspace, key: string, text: string): EditResult {
  const { file = OVERRIDE_FILE, name = key } = fileDefinition(resolve(workspace).settings.get(key)) ?? {};
  const problem = unknownFileProblem(workspace, file);
  return problem ? { workspace, problem } : { workspace: setFileEntry(workspace, file, name, text) };
}

function writeToEnvironment(workspace: Workspace, key: string, value: string): Workspace | undefined {
  const resolution = resolve(workspace);
  const setting = resolution.settings.get(key);
  const journey = journeyOf(resolution, key);
  if (value.includes('\0')) return undefined;
  if (setting?.winner.layer === 'system-property') {
    const isInAFile = setting.overruled.some(({ layer }) => layer !== 'system-property');
    return setJvmOption(
      workspace,
      key,
      spellValue(value, { ...journey, rounds: journey.rounds - (isInAFile ? 0 : 1) }),
    );
  }
  const variable = workingVariable(resolution, key);
  return variable === undefined ? undefined : setVariable(workspace, variable, spellValue(value, journey));
}

function keepVariable(workspace: Workspace, key: string, value: string, variable: string | undefined): EditResult {
  if (!variable || !/^\w+$/.test(variable))
    return { workspace, problem: 'Name a variable, in letters, digits and underscores.' };
  const fallback = spellValue(value, journeyOf(resolve(workspace), key), true);
  const text = `\${env:${variable}:-${fallback}}`;
  if (splitVariableText(text)?.fallback !== fallback) {
    return {
      workspace,
      problem: 'A value that holds ":-" or ends in a backslash cannot stand behind a variable. Make it a literal.',
    };
  }
  const written = writeToFile(workspace, key, text);
  const isVariableSet = Boolean(
    resolve(workspace).variables.get(variable)?.value ?? resolve(workspace).variables.has(variable),
  );
  return {
    ...written,
    problem: written.problem ?? (isVariableSet ? undefined : explainMiss(written.workspace, key, value)),
  };
}

/** Makes the service receive `value`, escaped as its way there demands, and proves it by resolving the result. */
export function setSetting(workspace: Workspace, key: string, value: string, options: SetOptions = {}): EditResult {
  if (key === '') return { workspace, problem: 'The key is empty.' };
  if (options.mode === 'expression' || key.startsWith('${')) return writeToFile(workspace, key, value);
  if (options.mode === 'variable')
    return keepVariable(workspace, key, value, options.variable ?? readField(workspace, key).variable);

  const toVariables = options.to ? options.to === 'variables' : editsGoToVariables(workspace);
  const inEnvironment = toVariables ? writeToEnvironment(workspace, key, value) : undefined;
  const written: EditResult = inEnvironment
    ? { workspace: inEnvironment }
    : writeToFile(workspace, key, guardBlanks(spellValue(value, journeyOf(resolve(workspace), key))));
  return {
    ...written,
    problem: written.problem ?? explainMiss(written.workspace, settingKeyOf(key), value),
  };
}
