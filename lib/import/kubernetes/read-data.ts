import type { Origin } from '../../workspace/origin';
import { decodeText } from '../decode-text';
import { Refusal } from '../refusal';
import { entriesAt, type Tree } from '../yaml/tree';
import type { KubernetesObject } from './read-objects';

export interface DataEntry {
  bytes: Uint8Array;
  text: string;
  origin: Origin;
  /** The line where its text starts. */
  textLine?: number;
  secret?: boolean;
}

function fromBase64(key: string, { text = '', origin }: Tree): Uint8Array {
  const compact = text.replace(/[\r\n]/g, '');
  if (compact.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(compact))
    throw new Refusal(`The value of ${key} is not base64. Plain text belongs under stringData.`, origin);
  return Uint8Array.from(atob(compact), (character) => character.charCodeAt(0));
}

/** The keys of a ConfigMap or a Secret. */
export function readData({ kind, tree }: KubernetesObject): Map<string, DataEntry> {
  const secret = kind === 'Secret' || undefined;
  const data = new Map<string, DataEntry>();
  for (const [key, value] of entriesAt(tree, secret ? 'data' : 'binaryData')) {
    const bytes = fromBase64(key, value);
    data.set(key, { bytes, text: decodeText(bytes).text, origin: value.origin, secret });
  }
  for (const [key, { text = '', origin, textLine, items, entries }] of entriesAt(
    tree,
    secret ? 'stringData' : 'data',
  )) {
    if (items || entries) throw new Refusal(`The value of ${key} is a list or a map. Put it in quotes.`, origin);
    data.set(key, { bytes: new TextEncoder().encode(text), text, origin, textLine, secret });
  }
  return data;
}
