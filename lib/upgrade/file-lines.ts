import { shippedFiles } from '../catalog/load-catalog';
import { setFileEntry } from '../edit/edit-files';
import { readTypedValue } from '../properties/read-typed-value';
import type { KeyedText } from '../properties/read-values';
import { memoize } from '../remember/memoize';
import type { EtcFile } from '../workspace/etc-file';
import { findFile, valuesOf } from '../workspace/files';
import type { Workspace } from '../workspace/workspace';

/** A file's winning texts by key, without the quotes of a typed `.cfg` file. */
export function linesOf(file: EtcFile): Map<string, string> {
  const { entries, typed } = valuesOf(file);
  return new Map(entries.map(({ key, text }) => [key, typed ? readTypedValue(text) : text]));
}

const shipped = new Map<string, ReadonlyMap<string, readonly KeyedText[]>>();

/** The texts of a file as a release ships it; undefined where it ships no such file. */
export function shippedLines(release: string, name: string): Map<string, string> | undefined {
  const files = shipped.get(release) ?? shippedFiles(release).files;
  shipped.set(release, files);
  const entries = files.get(name);
  return entries && new Map(entries.map(({ key, text }) => [key, text]));
}

export const isSameText = (a: string | undefined, b: string | undefined): boolean => a?.trim() === b?.trim();

const ownLinesByRelease = memoize((_file: EtcFile) => new Map<string, ReadonlyMap<string, string>>());

/** The lines that the operator wrote: in a copy of a shipped file, those that differ from it. */
export function ownLines(file: EtcFile, release: string): ReadonlyMap<string, string> {
  const known = ownLinesByRelease(file).get(release);
  if (known) return known;
  const original = shippedLines(release, file.name);
  const lines = new Map([...linesOf(file)].filter(([key, text]) => !isSameText(original?.get(key), text)));
  ownLinesByRelease(file).set(release, lines);
  return lines;
}

/** Sets a line. In a typed file it gets quotes, since one bare value would change how all the others are read. */
export function writeLine(workspace: Workspace, name: string, key: string, text: string): Workspace {
  const file = findFile(workspace, name);
  return file && valuesOf(file).typed
    ? setFileEntry(workspace, name, key, `"${text.replace(/["\\]/g, '\\$&')}"`, true)
    : setFileEntry(workspace, name, key, text);
}
