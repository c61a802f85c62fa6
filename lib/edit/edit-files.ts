import type { Catalog } from '../catalog/catalog';
import { OVERRIDE_FILE } from '../catalog/file-names';
import { type EntryOptions, removeEntries, setEntry } from '../properties/edit-entries';
import { escapeKey, escapeValue } from '../properties/java-escapes';
import { memoize } from '../remember/memoize';
import { catalogOf } from '../workspace/catalog-of';
import type { EtcFile } from '../workspace/etc-file';
import { findFile, putFile, removeFile, valuesOf } from '../workspace/files';
import type { Workspace } from '../workspace/workspace';

const OVERRIDE_HEADER = '# Overrides for Apache Unomi. Put this file in etc/ and restart.\n';
const REPLACEMENT_HEADER = '# This file replaces the shipped one whole, so keep every line.\n';

/** The shipped file in our own words, ready to be edited. Complete only for Unomi's own services and the accounts. */
function startingText(workspace: Workspace, name: string): string {
  const shipped = catalogOf(workspace).files.get(name);
  if (!shipped) return name === OVERRIDE_FILE ? OVERRIDE_HEADER : '';
  return REPLACEMENT_HEADER + shipped.map(({ key, text }) => `${escapeKey(key)}=${escapeValue(text)}\n`).join('');
}

/** The operator's file of this name, or the one that a first edit would start from. */
export function ownFile(workspace: Workspace, name: string): EtcFile {
  return findFile(workspace, name) ?? { name, text: startingText(workspace, name), encoding: 'latin1' };
}

/** Why a file cannot be edited: the server has it, but it was not given. */
export function unknownFileProblem(workspace: Workspace, name: string): string | undefined {
  const unknown = findFile(workspace, name)?.unknown;
  return unknown && `${unknown} Import it first, or a download would replace what it holds.`;
}

/** Changes a file's text. A file that we started goes away again once it says nothing new. */
export function editFile(workspace: Workspace, name: string, change: (text: string) => string): Workspace {
  const { isDefaults: _, ...file } = ownFile(workspace, name);
  const text = change(file.text);
  if (text === file.text) return workspace;
  const isBackAtStart = !file.origin && !file.unknown && text === startingText(workspace, name);
  return isBackAtStart ? removeFile(workspace, name) : putFile(workspace, { ...file, text });
}

const ranksIn = memoize(({ settings }: Catalog) => new Map([...settings.keys()].map((key, rank) => [key, rank])));
const keysOf = memoize((file: EtcFile) => new Set(valuesOf(file).entries.map(({ key }) => key)));

/** New lines go below the imported ones, in catalogue order, with the operator's own keys last. */
function catalogueOrder(workspace: Workspace, name: string, key: string): EntryOptions['goesAbove'] {
  const ranks = ranksIn(catalogOf(workspace));
  const rank = ranks.get(key);
  if (rank === undefined) return undefined;
  const imported = workspace.imported && findFile(workspace.imported, name);
  return (other) => (ranks.get(other) ?? rank) >= rank && !(imported && keysOf(imported).has(other));
}

/** Gives a key of a file this text, placeholders and all. */
export function setFileEntry(workspace: Workspace, name: string, key: string, text: string, isRaw = false): Workspace {
  return editFile(workspace, name, (before) =>
    setEntry(before, key, text, { isRaw, goesAbove: catalogueOrder(workspace, name, key) }),
  );
}

export function removeFileEntries(workspace: Workspace, name: string, keys: readonly string[]): Workspace {
  return editFile(workspace, name, (text) => removeEntries(text, (key) => keys.includes(key)));
}
