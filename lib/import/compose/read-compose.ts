import { noteCommand } from '../docker/note-command';
import { readDockerfile } from '../docker/read-dockerfile';
import { readPort } from '../docker/read-port';
import { readImageName } from '../docker/unomi-image';
import { SourceFile } from '../files/file-set';
import { baseName, joinPath, pathBelow } from '../files/paths';
import type { Reading } from '../reading';
import { Refusal } from '../refusal';
import type { Server, ServerReader } from '../server';
import { setAside } from '../set-aside';
import { VariableTable } from '../variable-table';
import { wholeNumber } from '../yaml/tree';
import { field, itemsOf, scalar } from './layers';
import { dotenvIn, type Layer, loadProject, type Project } from './load-project';
import { addEnvironment, readPairs } from './read-environment';
import { readMounts } from './read-mounts';

const isDefaultName = ({ name }: SourceFile) => /^(docker-)?compose\.ya?ml$/i.test(name);
const isOverride = (file: SourceFile) => /override/i.test(file.name) || file.isOurs;

/** The files that Compose would be given, in order. Of a folder it reads only the default file and its override. */
function projectFiles(files: readonly SourceFile[], reading: Reading): SourceFile[] {
  const trial = reading.fork();
  for (const file of files.length > 1 ? files : []) {
    const alone = reading.fork();
    try {
      loadProject([file], alone);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    alone.used.delete(file);
    trial.absorb(alone);
  }
  const roots = files.filter((file) => file.via === 'named' || !trial.used.has(file));
  const depth = ({ path }: SourceFile) => path.split('/').length;
  const main = roots
    .filter((file) => file.via === 'folder' && isDefaultName(file))
    .sort((a, b) => depth(a) - depth(b))[0];
  const taken = (roots.length > 0 ? roots : files).filter(
    (file) =>
      !main ||
      file.via !== 'folder' ||
      file === main ||
      file.isOurs ||
      (isOverride(file) && file.folder === main.folder),
  );
  const rank = (file: SourceFile) => (isOverride(file) ? 2 : isDefaultName(file) ? 0 : 1);
  return taken.some((file) => file.via === 'named') ? taken : taken.sort((a, b) => rank(a) - rank(b));
}

function readBuild(layers: readonly Layer[], reading: Reading): Server | undefined {
  const build = field(layers, 'build');
  const last = build.at(-1);
  if (!last) return undefined;
  const text = (key: string) => scalar(build, [key], reading);
  const folder = joinPath(last.folders[0] ?? '', text('context') ?? scalar(build, [], reading) ?? '.');
  const [inline, name] = [text('dockerfile_inline'), text('dockerfile') ?? 'Dockerfile'];
  const file = inline
    ? new SourceFile({ path: `${last.tree.origin.file} (dockerfile_inline)`, bytes: new TextEncoder().encode(inline) })
    : reading.take([joinPath(folder, name)], 'Dockerfile of the service');
  const args = new Map(
    readPairs(field(build, 'args'), reading).flatMap(({ name, value }) => (value ? [[name, value] as const] : [])),
  );
  if (file) return readDockerfile(file, reading, { folder, args, target: text('target') });
  // Compose builds only an image that it cannot pull.
  if (readImageName(scalar(layers, ['image'], reading) ?? '').isOfficial) {
    reading.missOptional(name, last.tree.origin, joinPath(folder, name));
    return undefined;
  }
  const reason = reading.miss(name, last.tree.origin, joinPath(folder, name));
  const table = new VariableTable();
  if (reason) table.setAnything('', reason, { origin: last.tree.origin, channel: 'image' });
  return { name, aliases: [], variables: table.list(), mounts: [], deployment: {}, reading };
}

function readPorts(layers: readonly Layer[], reading: Reading) {
  const ports = itemsOf(layers, 'ports').flatMap((item) => {
    const text = (...keys: string[]) => scalar([item], keys, reading);
    const long = () =>
      `[${text('host_ip') ?? ''}]:${text('published') ?? ''}:${text('target')}/${text('protocol') ?? 'tcp'}`;
    return readPort(text() ?? long());
  });
  return [...new Map(ports.map((port) => [JSON.stringify(port), port])).values()];
}

function fillServer(server: Server, layers: readonly Layer[], { documents }: Project): void {
  const { reading } = server;
  const text = (...keys: string[]) => scalar(layers, keys, reading);
  server.deployment.image = text('image');
  server.aliases = [text('container_name') ?? server.name];
  const built = readBuild(layers, reading);
  const table = new VariableTable(built?.variables);
  addEnvironment(table, layers, reading);
  const active = documents[0]?.scope('COMPOSE_PROFILES')?.text.split(',') ?? [];
  const profiles = itemsOf(layers, 'profiles').map((item) => item.tree.text);
  for (const key of ['entrypoint', 'command']) {
    const { tree } = field(layers, key).at(-1) ?? {};
    if (tree) noteCommand(tree.text ?? tree.items?.map((item) => item.text).join(' ') ?? '', tree.origin, reading);
  }
  server.variables = table.list();
  server.mounts = [...(built?.mounts ?? []), ...readMounts(layers, documents, reading)];
  server.build = built?.build;
  server.isInactive = profiles.length > 0 && !active.some((name) => name === '*' || profiles.includes(name.trim()));
  Object.assign(server.deployment, {
    ownImage: built?.deployment.ownImage,
    composeVersion: field(documents, 'version')[0]?.tree.text,
    hostNetwork: text('network_mode') === 'host' || undefined,
    ports: readPorts(layers, reading),
    replicas: wholeNumber(text('deploy', 'replicas') ?? text('scale')),
  } satisfies Server['deployment']);
}

function readProject(files: readonly SourceFile[], reading: Reading): Server[] {
  const project = loadProject(files, reading);
  for (const file of files) reading.used.set(file, file === files[0] ? 'Compose file' : 'Compose override file');
  const folder = files[0]?.folder ?? '';
  const composeFiles = files.map(({ path, via }) =>
    via === 'pasted' ? 'compose.yaml' : (pathBelow(folder, path) ?? baseName(path)),
  );
  return [...project.services].map(([name, layers]) => {
    const origin = (layers.find(({ tree }) => files.some(({ path }) => path === tree.origin.file)) ?? layers[0])?.tree
      .origin;
    const deployment = { format: 'compose', service: name, origin, composeFiles } as const;
    const server: Server = {
      name,
      aliases: [],
      variables: [],
      mounts: [],
      deployment: { ...deployment },
      reading: reading.fork(),
    };
    try {
      fillServer(server, layers, project);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      server.refusal = error;
    }
    const unset = [...server.reading.notes.values()].find(
      ({ id, subjects: [subject = ''] }) =>
        (id === 'assumed-unset' || id === 'missing-input') && !server.reading.wanted.has(subject),
    );
    if (unset?.origin && dotenvIn(folder, reading).length === 0)
      server.reading.missOptional('.env', unset.origin, joinPath(folder, '.env'));
    return server;
  });
}

export const readServers: ServerReader = (given, reading) => {
  const files = projectFiles(given, reading);
  for (const other of given.filter((file) => !files.includes(file))) {
    const trial = reading.fork();
    try {
      for (const server of readProject([other], trial)) setAside(server, other.path, reading);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    for (const file of trial.used.keys()) if (file !== other) reading.aside.set(file, `It belongs to ${other.path}.`);
  }
  return readProject(files, reading);
};
