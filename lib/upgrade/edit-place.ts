import { rewriteInVariables, setJvmOption, setVariable } from '../edit/edit-environment';
import { editFile, removeFileEntries } from '../edit/edit-files';
import { renameEntry } from '../properties/edit-entries';
import { parseProperties } from '../properties/parse-properties';
import { keyOf } from '../properties/read-values';
import { findSecrets } from '../secrets/find-secrets';
import type { Assignment } from '../workspace/assignment';
import type { Workspace } from '../workspace/workspace';
import { shippedLines, writeLine } from './file-lines';
import type { Place } from './places';

/** Renames all at once, so that two names can swap. */
function renamed(list: readonly Assignment[], names: ReadonlyMap<string, string>): Assignment[] {
  return list.map((assignment) => {
    const name = names.get(assignment.name);
    if (name === undefined) return assignment;
    const { origin: _origin, misread: _misread, ...kept } = assignment;
    return { ...kept, name };
  });
}

export const renameVariables = (workspace: Workspace, names: ReadonlyMap<string, string>): Workspace => ({
  ...workspace,
  variables: renamed(workspace.variables, names),
});

function renameOption(workspace: Workspace, key: string, newKey: string): Workspace {
  const systemProperties = renamed(workspace.systemProperties, new Map([[key, newKey]]));
  return rewriteInVariables({ ...workspace, systemProperties }, key, (written) => written.replace(key, () => newKey));
}

/** A complete file needs the shipped line back once the operator's own has left. */
function restoreShippedLine(workspace: Workspace, file: string, key: string): Workspace {
  const text = shippedLines(workspace.release, file)?.get(key);
  return text === undefined ? workspace : writeLine(workspace, file, key, text);
}

/** Gives a line or a `-D` option another key where it stands. */
export function renamePlace(workspace: Workspace, { kind, name, file }: Place, newName: string): Workspace {
  if (kind === 'option') return renameOption(workspace, name, newName);
  if (file === undefined) return renameVariables(workspace, new Map([[name, newName]]));
  const cleared = removeFileEntries(workspace, file, [newName]);
  return restoreShippedLine(
    editFile(cleared, file, (text) => renameEntry(text, name, newName)),
    file,
    name,
  );
}

export function rewritePlace(workspace: Workspace, { kind, name, file }: Place, text: string): Workspace {
  if (file !== undefined) return writeLine(workspace, file, name, text);
  return kind === 'option' ? setJvmOption(workspace, name, text) : setVariable(workspace, name, text);
}

function commentOut(text: string, key: string, remark: string): string {
  const ending = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  let edited = text;
  for (const entry of parseProperties(text).entries.toReversed()) {
    if (keyOf(entry) !== key) continue;
    const comment = `# ${remark}${ending}#${entry.rawKey}=${entry.rawValue}`;
    edited = edited.slice(0, entry.start) + comment + edited.slice(entry.end);
  }
  return edited;
}

function freeName(taken: readonly Assignment[], prefix: string, name: string): string {
  let free = prefix + name;
  while (taken.some((other) => other.name === free)) free = prefix + free;
  return free;
}

/**
 * Takes a text out of force but keeps it where it is: a line becomes a comment, and a variable or a `-D` option gets a
 * name that nothing reads. `kept` is what stands there afterwards.
 */
function setAside(workspace: Workspace, place: Place): { workspace: Workspace; kept: Place } {
  const { kind, name, file } = place;
  if (file !== undefined) {
    const remark = `Set aside in the upgrade to Unomi ${workspace.release}`;
    const edited = editFile(workspace, file, (text) => commentOut(text, name, remark));
    return { workspace: restoreShippedLine(edited, file, name), kept: { ...place, name: `#${name}` } };
  }
  if (kind === 'option') {
    const newName = freeName(workspace.systemProperties, 'set.aside.', name);
    return { workspace: renameOption(workspace, name, newName), kept: { ...place, name: newName } };
  }
  const newName = freeName(workspace.variables, 'SET_ASIDE_', name);
  const isSecret = findSecrets(workspace).variable(name);
  const variables = renamed(workspace.variables, new Map([[name, newName]])).map((variable) =>
    isSecret && variable.name === newName ? { ...variable, secret: true } : variable,
  );
  return { workspace: { ...workspace, variables }, kept: { ...place, name: newName } };
}

/** Sets aside those of the places that can be rewritten. */
export function setAllAside(draft: { workspace: Workspace }, places: readonly Place[]): Place[] {
  return places
    .filter((place) => !place.fixed)
    .map((place) => {
      const { workspace, kept } = setAside(draft.workspace, place);
      draft.workspace = workspace;
      return kept;
    });
}
