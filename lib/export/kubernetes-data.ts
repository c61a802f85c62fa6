import type { Scalar } from 'yaml';
import { MASK } from '../secrets/mask';
import { type ExportedFile, textFile } from './exported-file';
import type { PlannedVariable } from './plan/plan-environment';
import { header } from './syntax/header';
import { isPrintable } from './syntax/is-printable';
import { block, quoted, writeYaml } from './syntax/write-yaml';

export interface KeyedFile {
  /** Its key in the ConfigMap or the Secret. */
  key: string;
  file: ExportedFile;
}

export interface DataObject {
  kind: 'ConfigMap' | 'Secret';
  name: string;
  namespace?: string;
  variables: readonly PlannedVariable[];
  files: readonly KeyedFile[];
}

/** A mounted key is written as UTF-8, so a file with other bytes, such as ISO-8859-1, must travel as base64. */
function asText({ text, bytes }: ExportedFile): string | undefined {
  const isUtf8 = text !== undefined && new TextEncoder().encode(text).length === bytes.length;
  return isUtf8 && isPrintable(text.replaceAll('\r', '')) ? text : undefined;
}

const base64 = (bytes: Uint8Array) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

function write({ kind, name, namespace, variables, files }: DataObject, isMasked: boolean): string {
  const texts = new Map<string, Scalar>(variables.map((one) => [one.name, quoted(isMasked ? one.masked : one.value)]));
  const binaries = new Map<string, Scalar>();
  for (const { key, file } of files) {
    const text = asText(file);
    if (text === undefined) binaries.set(key, quoted(isMasked && file.holdsSecrets ? MASK : base64(file.bytes)));
    else texts.set(key, block(isMasked ? (file.maskedText ?? '') : text));
  }
  const encoded = binaries.size > 0 ? binaries : undefined;
  const content =
    kind === 'Secret' ? { type: 'Opaque', stringData: texts, data: encoded } : { data: texts, binaryData: encoded };
  return writeYaml({ apiVersion: 'v1', kind, metadata: { name, namespace }, ...content });
}

/** A ConfigMap or a Secret that holds variables and whole files. */
export function dataFile(object: DataObject, release: string): ExportedFile {
  const isSecret = object.kind === 'Secret';
  const comment = header('kubernetes', release, []);
  const whereItGoes = `Apply it before the patch.${isSecret ? ' Keep it out of version control.' : ''}`;
  return textFile(
    `unomi-${object.kind.toLowerCase()}.yaml`,
    comment + write(object, false),
    whereItGoes,
    comment + write(object, true),
  );
}
