import type { Assignment } from '../workspace/assignment';
import type { Deployment } from '../workspace/deployment';
import { IMAGE_PRESETS, runsOfficialImage } from './docker/unomi-image';
import { readEnvFile } from './env/read-env-file';
import { mountedSetenv } from './etc/place-mounts';
import type { SourceFile } from './files/file-set';
import type { FreeFiles } from './find-servers';
import { MAX_FILE_BYTES } from './limits';
import type { Reading } from './reading';
import { Refusal } from './refusal';
import type { Server } from './server';
import { VariableTable } from './variable-table';

export interface Environment {
  variables: Assignment[];
  /** How the variables are delivered, where no container says so. */
  deployment: Partial<Deployment>;
}

const SAYS_SOMETHING = /^[ \t]*@?(export|set)[ \t]+"?(UNOMI_|\w+_OPTS)/im;

/** A Karaf home has a script for each system, of which the server runs one. Those that others may read come last. */
function scriptsToRead(free: FreeFiles): SourceFile[] {
  const [unix, windows] = [free('setenv'), free('setenv-bat')];
  const isPair = [unix, windows].every((files) => files.length > 0 && files.every(({ via }) => via !== 'named'));
  const prefersWindows =
    windows.some(({ text }) => SAYS_SOMETHING.test(text)) && !unix.some(({ text }) => SAYS_SOMETHING.test(text));
  const isMain = ({ name }: SourceFile) => /^setenv(\.\w+)?$/i.test(name);
  const scripts = isPair ? (prefersWindows ? windows : unix) : free('setenv', 'setenv-bat');
  return scripts.sort((a, b) => Number(isMain(b)) - Number(isMain(a)));
}

function checkSize(variables: readonly Assignment[]): void {
  let size = 0;
  for (const { value, origin } of variables) {
    size += value?.length ?? 0;
    if (size > 2 * MAX_FILE_BYTES)
      throw new Refusal('Together the variables grow past the limit of 10 MB here.', origin);
  }
}

/** The server's variables: a container's, then env files that nothing refers to, then what `setenv` makes of them. */
export async function gatherEnvironment(
  server: Server | undefined,
  home: string,
  free: FreeFiles,
  reading: Reading,
): Promise<Environment> {
  let deployment: Partial<Deployment> = {};
  const inherited = server
    ? []
    : [...(reading.options.shell ?? [])].map(([name, value]): Assignment => ({ name, value }));
  const mounted = server && mountedSetenv(server.mounts, home, reading);
  if (typeof mounted === 'object') reading.used.set(mounted, 'Mounted as bin/setenv');
  const windows = new Set(free('setenv-bat'));
  const scripts = [...(typeof mounted === 'object' ? [mounted] : []), ...scriptsToRead(free)];
  const presets = server && runsOfficialImage(server) && scripts.length > 0 ? IMAGE_PRESETS : [];

  async function runScripts(start: Assignment[], own: Reading): Promise<Assignment[]> {
    let variables = start;
    for (const file of scripts) {
      if (file !== mounted && own.used.has(file)) continue;
      const format = windows.has(file) ? 'setenv-bat' : 'setenv';
      const { readSetenv } = await (format === 'setenv'
        ? import('./shell/read-setenv')
        : import('./batch/read-setenv-bat'));
      if (file !== mounted) own.used.set(file, format === 'setenv' ? 'bin/setenv' : 'bin/setenv.bat');
      variables = readSetenv(file, variables, own);
      // The script that Unomi ships sets nothing of its own, and is no reason to send edits there.
      const counts =
        file.via !== 'folder' ||
        file.isOurs ||
        variables.some(({ name, origin }) => origin?.file === file.path && name.startsWith('UNOMI_'));
      if (counts) deployment = { kind: 'files', format, origin: { file: file.path } };
    }
    return variables;
  }

  // A trial finds the env files that the scripts read themselves.
  const trial = reading.fork();
  if (free('env', 'docker-env').length > 0) await runScripts([], trial);
  const [beneath, above] = [new VariableTable(), new VariableTable()];
  const dockerFiles = new Set(free('docker-env'));
  for (const file of free('env', 'docker-env').filter((each) => !trial.used.has(each))) {
    const format = dockerFiles.has(file) ? 'docker-env' : 'env';
    const table = server && file.via === 'folder' && !file.isOurs ? beneath : above;
    table.addAll(readEnvFile(file, format, (name) => table.scope(name) ?? reading.shell(name), reading));
    reading.used.set(
      file,
      `The server's environment, read as ${format === 'env' ? 'Compose' : 'docker run'} reads an env file`,
    );
    if (server && !file.isOurs)
      reading.notices.add(`Nothing refers to ${file.path}, so it is taken for the server's environment.`);
    if (deployment.origin && !file.isOurs && file.via !== 'named')
      reading.notices.add(`${file.path} is read after ${deployment.origin.file}, and wins over it.`);
    deployment = { kind: 'container', format, origin: { file: file.path } };
  }
  const table = new VariableTable([
    ...inherited,
    ...presets,
    ...beneath.list(),
    ...(server?.variables ?? []),
    ...above.list(),
  ]);
  if (typeof mounted === 'string') table.setAnything('', mounted, { channel: 'script' });
  const variables = (await runScripts(table.list(), reading)).filter((variable) => !presets.includes(variable));
  checkSize(variables);
  return { variables: variables.map((variable) => reading.withUse(variable)), deployment };
}
