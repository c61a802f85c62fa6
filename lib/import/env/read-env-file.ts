import type { Assignment } from '../../workspace/assignment';
import type { Origin } from '../../workspace/origin';
import type { SourceFile } from '../files/file-set';
import { joinPath, shownPath } from '../files/paths';
import { encodingFault, markMisreadings, rawText, withoutStrayBlanks } from '../misreadings';
import { known, type Scope } from '../partial-text';
import type { Reading } from '../reading';
import { Refusal } from '../refusal';
import { VariableTable } from '../variable-table';
import { fillPlaceholders } from './fill-placeholders';
import { parseDockerEnv } from './parse-docker-env';
import { parseDotenv } from './parse-dotenv';

export type EnvDialect = 'env' | 'docker-env';

function readEntries(text: string, file: string, dialect: EnvDialect, outer: Scope, reading: Reading): Assignment[] {
  const table = new VariableTable();
  const scope: Scope = (name) => outer(name) ?? table.scope(name);
  for (const entry of dialect === 'env' ? parseDotenv(text, file) : parseDockerEnv(text, file)) {
    const { name, text: written } = entry;
    const origin = { file, line: entry.line };
    if (written === undefined) {
      const inherited = outer(name);
      if (inherited) table.set(name, inherited, { origin, channel: 'env_file' });
      else reading.assumeUnset(name, origin);
      continue;
    }
    if (entry.isRemark) {
      const message = `A # right after the "=" starts no comment, so ${name} gets that text. Put the comment on its own line.`;
      reading.note('malformed-assignment', message, [name], origin);
    }
    if (!written.includes(name)) reading.noteDuplicate(name, table.get(name)?.origin, origin);
    const value = entry.hasPlaceholders ? fillPlaceholders(written, scope, origin, reading) : known(written);
    table.set(name, value, { origin, channel: 'env_file' });
  }
  return table.list();
}

/** An env file's variables. `outer` fills its placeholders and bare names. */
export function readEnvFile(file: SourceFile, dialect: EnvDialect, outer: Scope, reading: Reading): Assignment[] {
  const { path, text } = file;
  const tidy = dialect === 'docker-env' ? withoutStrayBlanks(file) : text;
  const meant = readEntries(tidy, path, dialect, outer, reading);
  const cause = encodingFault(file, dialect === 'env' ? 'Compose' : 'Docker');
  if (!cause && tidy !== text) {
    const kept = readEntries(text, path, dialect, outer, reading.fork());
    return markMisreadings(
      meant,
      kept,
      { cause: `${path} has blanks at the ends of lines, which Docker keeps.`, file },
      reading,
    );
  }
  if (!cause) return meant;
  let present: Assignment[] = [];
  try {
    // Docker refuses a file that is not UTF-8; Compose passes the bytes on.
    if (dialect === 'env') present = readEntries(rawText(file), path, dialect, outer, reading.fork());
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return markMisreadings(meant, present, { cause, file }, reading);
}

export interface EnvFileReference {
  reference: string;
  folders: readonly string[];
  origin: Origin;
  dialect: EnvDialect;
  isOptional?: boolean;
}

/** Adds an env file that a deployment names. One that was not given may set anything. */
export function addEnvFile(table: VariableTable, named: EnvFileReference, outer: Scope, reading: Reading): void {
  const { reference, origin } = named;
  const paths = named.folders.map((folder) => joinPath(folder, reference));
  const file = reading.take(paths, 'Env file of the service');
  if (file) table.addAll(readEnvFile(file, named.dialect, outer, reading));
  else if (named.isOptional) reading.missOptional(shownPath(reference), origin, paths[0]);
  else {
    const reason = reading.miss(shownPath(reference), origin, paths[0]);
    if (reason) table.setAnything('', reason, { origin, channel: 'env_file' });
  }
}
