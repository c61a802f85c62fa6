import { USERS_FILE } from '../catalog/file-names';
import type { Source } from '../resolve/resolution';

/** What one side has for a row. */
export interface Side {
  /** Null where unknown; `unknown` then says why. Masked where the row is secret, unless secrets were asked for. */
  value: string | null;
  unknown?: string;
  source: Source;
  /** Set where the two releases take the same text differently: "months", or "not read by 3.0.0". */
  meaning?: string;
}

/** A value that either side does not know is `unknown`, never `same`. */
export type Verdict = 'same' | 'different' | 'unknown';

export interface ComparedRow {
  kind: 'setting' | 'service' | 'account' | 'file';
  /** For a service's key. */
  pid?: string;
  /** A key, an account's name or a file's. One that may hold a secret is replaced by the mask and its place. */
  key: string;
  label?: string;
  secret: boolean;
  verdict: Verdict;
  /** Absent where that side has no such key. */
  left?: Side;
  right?: Side;
}

/** One line that tells a row from all others. */
export function nameOfRow({ kind, pid, key }: Pick<ComparedRow, 'kind' | 'pid' | 'key'>): string {
  if (kind === 'account') return `users.properties: ${key}`;
  if (kind === 'file') return `etc/${key}`;
  return pid === undefined ? key : `${pid}: ${key}`;
}

/** The pid under which `valuesIn` and `Secrets` know a row. */
export const pidOfRow = ({ kind, pid }: Pick<ComparedRow, 'kind' | 'pid'>): string | undefined =>
  kind === 'account' ? USERS_FILE : pid;
