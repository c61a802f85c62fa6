import { KEYSTORE, KEYSTORE_ALIAS } from '../accounts/read-keystore';
import { HTTP_PORT, HTTPS_PORT, INTERNAL_ADDRESS, PUBLIC_ADDRESS, SSH_PORT } from '../catalog/keys';
import { parseHost } from '../perimeter/host-names';
import { LISTEN_ON, SSH_HOST } from '../perimeter/host-ports';
import { HAZELCAST_PORT } from '../perimeter/listeners';
import { BODY_LIMIT } from '../perimeter/plan-proxy';
import { API_PATH } from '../perimeter/read-address';
import { escapePath } from '../perimeter/routes';
import { resolve } from '../resolve/resolve';
import { searchEngineOf } from '../resolve/search-engine';
import { valueInForce } from '../resolve/value-in-force';
import { findSecrets } from '../secrets/find-secrets';
import { MASK } from '../secrets/mask';
import type { Workspace } from '../workspace/workspace';
import type { ExportResult } from './export-result';
import { textFile } from './exported-file';

/** The settings whose values the proxy's file, the firewall's and the commands repeat. */
// biome-ignore format: by kind
const REPEATED = [
  HTTP_PORT, HTTPS_PORT, SSH_PORT, HAZELCAST_PORT,
  PUBLIC_ADDRESS, INTERNAL_ADDRESS, LISTEN_ON, SSH_HOST,
  API_PATH, BODY_LIMIT, KEYSTORE, KEYSTORE_ALIAS,
];

/** The host, port and path of an address, or the one word that a value is, each spelled as the files spell it. */
function piecesOf(item: string): string[] {
  const [, authority = '', path = ''] = /^(?:https?:\/\/|file:(?:\/\/)?)?([^/]*)(.*?)\/?$/is.exec(item) ?? [];
  const [, host = authority, port = ''] = /^(\[.*\]|[^:]*):(\d*)$/.exec(authority) ?? [];
  const words = [host, port].map((word) => (/^\+?\d+$/.test(word) ? String(Number(word)) : word));
  return [...words, parseHost(host)?.name ?? '', path, escapePath(path)].filter(Boolean);
}

function secretPieces(workspace: Workspace): string[] {
  const resolution = resolve(workspace);
  const secrets = findSecrets(workspace);
  return [...REPEATED, `${searchEngineOf(resolution).prefix}addresses`].flatMap((key) => {
    const { value, reader } = valueInForce(resolution, key);
    const isSecret = secrets.setting(key) || (reader && secrets.value(reader.pid, reader.key));
    return isSecret && value ? value.split(',').flatMap((item) => piecesOf(item.trim())) : [];
  });
}

/** A piece is hidden only as a whole: not within a longer word, and a number not within an address. */
function patternOf(piece: string): string {
  if (/^\d+$/.test(piece)) return `(?<![\\w.])${piece}(?!\\w|\\.\\d)`;
  return `${/^\w/.test(piece) ? '(?<!\\w)' : ''}${piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}(?!\\w)`;
}

/** Hides, in previews and notices, the ordinary settings that are secret by their source, as in a Kubernetes Secret. */
export function maskGenerated(workspace: Workspace, result: ExportResult): ExportResult {
  const pieces = secretPieces(workspace).sort((a, b) => b.length - a.length);
  if (pieces.length === 0) return result;
  const pattern = new RegExp(pieces.map(patternOf).join('|'), 'g');
  const mask = (shown: string) => shown.replace(pattern, MASK);
  if (result.refusal !== undefined) return { ...result, refusal: mask(result.refusal) };
  return {
    ...result,
    files: result.files.map(({ path, text = '', whereItGoes, maskedText = text }) =>
      textFile(path, text, whereItGoes, mask(maskedText)),
    ),
    notices: result.notices.map(mask),
  };
}
