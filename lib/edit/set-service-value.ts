import { cfgFileOf } from '../catalog/file-names';
import { unicodeEscape } from '../properties/java-escapes';
import { hasConfigurationPlugins } from '../resolve/apply-plugins';
import { resolve } from '../resolve/resolve';
import { findFile, valuesOf } from '../workspace/files';
import type { Workspace } from '../workspace/workspace';
import { ownFile, removeFileEntries, setFileEntry, unknownFileProblem } from './edit-files';
import type { EditResult } from './edit-result';
import { explainChangedText } from './explain-miss';
import { spellValue } from './spell-value';

/** Makes a service receive `value` for one of its own keys, through a complete `.cfg` file. */
export function setServiceValue(workspace: Workspace, pid: string, key: string, value: string): EditResult {
  const name = cfgFileOf(pid);
  const unknownFile = unknownFileProblem(workspace, name);
  if (unknownFile) return { workspace, problem: unknownFile };
  if (!findFile(workspace, name) && !pid.startsWith('org.apache.unomi.')) {
    return {
      workspace,
      problem: `Import the server's ${name} first: a file with only this line would replace all of it.`,
    };
  }

  const { typed } = valuesOf(ownFile(workspace, name));
  const interpolated = hasConfigurationPlugins(workspace.release);
  const spelled = spellValue(value, { rounds: 1, interpolated });
  const quoted = `"${spellValue(value, { rounds: 0, interpolated }).replace(/[^ -~]|["\\$]/g, unicodeEscape)}"`;
  let edited = typed ? setFileEntry(workspace, name, key, quoted, true) : setFileEntry(workspace, name, key, spelled);
  // A value in quotes must not turn the whole file into a typed one.
  if (!typed && valuesOf(ownFile(edited, name)).typed) edited = setFileEntry(workspace, name, key, `\${}${spelled}`);

  const received = resolve(edited).services.get(pid)?.get(key);
  if (received?.value === value) return { workspace: edited };
  const isReplaced = received?.winner.layer === 'variable' || received?.winner.layer === 'setting';
  const problem = isReplaced
    ? `${received.winner.name} replaces this value in the service.`
    : explainChangedText(edited, name);
  return { workspace: edited, problem };
}

export function removeServiceValues(workspace: Workspace, pid: string, keys: readonly string[]): Workspace {
  return removeFileEntries(workspace, cfgFileOf(pid), keys);
}
