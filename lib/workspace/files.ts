import { pidOf } from '../catalog/file-names';
import { type PropertyValues, readValues } from '../properties/read-values';
import { memoize } from '../remember/memoize';
import type { EtcFile } from './etc-file';
import type { Origin } from './origin';
import type { Inputs } from './workspace';

export const findFile = (inputs: Inputs, name: string): EtcFile | undefined =>
  inputs.files.find((file) => file.name === name);

/** Adds a file, or replaces the one of its name in place. */
export function putFile<Holder extends Inputs>(inputs: Holder, file: EtcFile): Holder {
  const files = findFile(inputs, file.name)
    ? inputs.files.map((other) => (other.name === file.name ? file : other))
    : [...inputs.files, file];
  return { ...inputs, files };
}

export function removeFile<Holder extends Inputs>(inputs: Holder, name: string): Holder {
  return { ...inputs, files: inputs.files.filter((file) => file.name !== name) };
}

export const valuesOf = memoize(
  (file: EtcFile): PropertyValues => readValues(file.text, { mayBeTyped: pidOf(file.name) !== undefined }),
);

/** Where a line of an `etc/` file stands in the operator's input, such as within a ConfigMap. */
export function originOfLine(inputs: Inputs, name: string, line: number | undefined): Origin {
  const file = findFile(inputs, name);
  const imported = file?.origin;
  if (!imported) return { file: name, line };
  return { file: imported.file, line: line === undefined ? imported.line : line + (imported.line ?? 1) - 1 };
}

/** The bytes to write. */
export function bytesOf(file: Pick<EtcFile, 'text' | 'encoding'>): Uint8Array<ArrayBuffer> {
  const utf8 = new TextEncoder().encode(file.text);
  const isAscii = utf8.length === file.text.length;
  if (file.encoding === 'utf8' || isAscii) return utf8;
  const bytes = new Uint8Array(file.text.length);
  for (let index = 0; index < bytes.length; index += 1) bytes[index] = file.text.charCodeAt(index);
  return bytes;
}
