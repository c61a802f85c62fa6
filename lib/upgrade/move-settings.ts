import { cfgFileOf, isPropertiesFile } from '../catalog/file-names';
import { setVariable } from '../edit/edit-environment';
import { envName } from '../placeholders/referenced-names';
import { FORCING_PREFIX } from '../resolve/resolve-settings';
import type { Workspace } from '../workspace/workspace';
import { bridgeFallback, bridgeVariable } from './bridge-variable';
import type { Draft } from './draft';
import { renamePlace, renameVariables, setAllAside } from './edit-place';
import { ownLines, writeLine } from './file-lines';
import { findPlaces, isUnknownVariable, type Place, variablePlace } from './places';
import type { Handover } from './successions';

/** Renames what placeholders refer to, all at once, in every text that the operator wrote. */
function renameReferences(workspace: Workspace, names: ReadonlyMap<string, string>): Workspace {
  const rewrite = (text: string) =>
    text.replace(/(?<=\$\{)(?:env:)?[\w.-]+(?=\}|:[-+])/g, (name) => names.get(name) ?? name);
  let edited = workspace;
  for (const file of workspace.files.filter(({ name }) => isPropertiesFile(name))) {
    for (const [key, text] of ownLines(file, workspace.release)) {
      if (rewrite(text) !== text) edited = writeLine(edited, file.name, key, rewrite(text));
    }
  }
  for (const { name, value } of workspace.variables) {
    if (value !== null && rewrite(value) !== value) edited = setVariable(edited, name, rewrite(value));
  }
  const systemProperties = edited.systemProperties.map((option) =>
    option.value?.includes('${') ? { ...option, value: rewrite(option.value) } : option,
  );
  return { ...edited, systemProperties };
}

function newNameOf(place: Place, { target }: Handover): string | undefined {
  if (place.kind === 'cfg-line') return target.readers.find(({ pid }) => cfgFileOf(pid) === place.file)?.key;
  return place.name.startsWith(FORCING_PREFIX) ? FORCING_PREFIX + target.key : target.key;
}

/** What the operator had under the new name did nothing so far, and would now compete with the value that moves in. */
function clearTheWay(draft: Draft, { source, target }: Handover, leaving: ReadonlySet<string>): void {
  const inTheWay = findPlaces(draft.workspace, target).filter(
    ({ kind, name, fixed }) => !fixed && !(kind === 'variable' && leaving.has(name)),
  );
  const after = setAllAside(draft, inTheWay);
  if (inTheWay.every(({ value }) => value === '' || value === draft.oldValue(source.key))) return;
  draft.record({
    kind: 'awakened',
    key: target.key,
    message: `This did nothing in ${draft.from}, where ${source.key} decided. It was set aside, and the value that was in force takes its name.`,
    before: inTheWay,
    after,
    needsDecision: true,
  });
}

/** Moves each value whose key has a successor to the new name, in the place where it stands. */
export function moveSettings(draft: Draft, handovers: readonly Handover[]): void {
  const moves = handovers.filter(({ source, target }) => source.key !== target.key);
  const oldVariables = new Set(moves.flatMap(({ source }) => source.variable ?? []));
  // A name that a missing file merely may set is free to take, unless it did a job in the old release.
  const isTaken = (name = '') =>
    oldVariables.has(name) ? isUnknownVariable(draft.source, name) : variablePlace(draft.source, name)[0]?.fixed;
  const isBlocked = ({ source, target }: Handover) => isTaken(source.variable) || isTaken(target.variable);
  const variables = new Map<string, string>();
  for (const { source, target } of moves.filter((move) => !isBlocked(move))) {
    if (source.variable && target.variable) variables.set(source.variable, target.variable);
  }

  const moved = moves.map((move) => {
    const before = findPlaces(draft.workspace, move.source).filter(
      (place) => !place.fixed && (place.kind === 'variable' ? variables.has(place.name) : newNameOf(place, move)),
    );
    if (before.length > 0) clearTheWay(draft, move, oldVariables);
    for (const place of before.filter(({ kind }) => kind !== 'variable')) {
      draft.workspace = renamePlace(draft.workspace, place, newNameOf(place, move) ?? place.name);
    }
    return { ...move, before };
  });
  const references = new Map([
    ...moves.map(({ source, target }) => [source.key, target.key] as const),
    ...[...variables].map(([name, newName]) => [envName(name), envName(newName)] as const),
  ]);
  draft.workspace = renameReferences(renameVariables(draft.workspace, variables), references);

  for (const { source, target, remark, before } of moved.filter((move) => move.before.length > 0)) {
    const isSwap = variables.get(target.variable ?? '') === source.variable && source.variable !== undefined;
    const swap = isSwap ? `${source.variable} and ${target.variable} swap meanings.` : undefined;
    draft.record({
      kind: 'renamed',
      key: target.key,
      oldKey: source.key,
      message: [`${source.key} is now ${target.key}.`, swap, remark].filter(Boolean).join(' '),
      before,
      after: findPlaces(draft.workspace, target),
    });
  }
  for (const move of moves.filter(isBlocked)) bridgeVariable(draft, move);
  for (const handover of handovers.filter((one) => !moves.includes(one))) bridgeFallback(draft, handover);
}
