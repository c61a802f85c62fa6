import { OVERRIDE_FILE, SYSTEM_FILE } from '../../catalog/file-names';
import type { Deployment } from '../../workspace/deployment';
import { mentionsUnomi, runsOfficialImage } from '../docker/unomi-image';
import { SourceFile } from '../files/file-set';
import { baseName, folderOf, joinPath, normalisePath, pathBelow } from '../files/paths';
import type { Reading } from '../reading';
import type { Mount, MountedFile, Server } from '../server';
import type { EtcFolder } from './etc-folder';
import { isReadByName, isUnomiFile } from './etc-name';

/** Where an image keeps Karaf, if its variables or mounts tell. */
export function homeOf(server: Server): string | undefined {
  const { variables, mounts } = server;
  const named = variables.find(
    ({ name, value }) => /^(UNOMI|KARAF|JCUSTOMER)_HOME$/.test(name) && value?.startsWith('/'),
  )?.value;
  if (named) return normalisePath(named);
  if (runsOfficialImage(server)) return undefined;
  const etc = mounts
    .map(({ target }) => (isUnomiFile(baseName(target)) ? folderOf(target) : mentionsUnomi(target) ? target : ''))
    .find((folder) => /.\/etc$/.test(folder));
  return etc && folderOf(etc);
}

/** The file that the mounts put at a path of the container, and the mount that decides it. */
export function mountedAt(
  path: string,
  mounts: readonly Mount[],
): { mount: Mount; file?: MountedFile; isGiven: boolean } | undefined {
  const covering = mounts.filter(({ target }) => pathBelow(target, path) !== undefined);
  const strength = ({ isCopy, target }: Mount) => (isCopy ? 0 : target.length);
  for (const mount of covering.sort((a, b) => strength(a) - strength(b)).reverse()) {
    const files = mount.open(mount.target === path ? 'file' : 'folder');
    const file = files?.find(({ below }) => joinPath(mount.target, below) === path);
    if (file || !files || !mount.isCopy) return { mount, file, isGiven: files !== undefined };
  }
  return undefined;
}

/** Records a mount whose source was not given. Returns why what it brings is unknown. */
export const missMount = (mount: Mount, path: string, reading: Reading): string | undefined =>
  reading.miss(mount.source, mount.origin, mount.path && joinPath(mount.path, pathBelow(mount.target, path) ?? ''));

function namesBroughtBy(mount: Mount, etc: string, reading: Reading): string[] {
  const own = pathBelow(etc, mount.target);
  if (own) return [own];
  if (pathBelow(mount.target, etc) === undefined) return [];
  const names = mount.open('folder')?.flatMap(({ below }) => pathBelow(etc, joinPath(mount.target, below)) || []);
  if (names && !mount.isCopy && !names.includes(SYSTEM_FILE)) {
    const message = `${mount.source} is mounted over all of etc/, but has no ${SYSTEM_FILE}. If it holds only these files, Karaf does not start: mount each file by itself.`;
    reading.note('misplaced-file', message, [mount.source], mount.origin);
  }
  return names ?? (mount.isCopy && mount.target !== etc ? [] : [OVERRIDE_FILE]);
}

function noteStrayMount(mount: Mount, etc: string, reading: Reading): void {
  const isFile = /\.\w+$/.test(mount.target);
  const files = isFile || mount.volume ? mount.open('file') : undefined;
  const names = [baseName(mount.target), ...(files ?? []).map(({ below, source }) => source?.name ?? below)];
  const name = names.find(isUnomiFile);
  for (const { source } of files ?? [])
    if (source && !reading.used.has(source)) reading.used.set(source, `Mounted at ${mount.target}`);
  if (!name) return;
  const isDeployed = /\/deploy(\/|$)/.test(mount.target);
  const effect = isDeployed
    ? 'What Karaf makes of it there is not shown.'
    : 'It has no effect there, unless a command copies it.';
  reading.note(
    isDeployed ? 'not-understood' : 'misplaced-file',
    `${name} is mounted at ${mount.target}, not in ${etc}. ${effect}`,
    [name],
    mount.origin,
  );
}

/** A file that another mount hides must not come back as one that nothing refers to. */
function setHiddenAside(path: string, mounts: readonly Mount[], shown: MountedFile, reading: Reading): void {
  for (const mount of mounts) {
    const source = mountedAt(path, [mount])?.file?.source;
    if (source && source !== shown.source) reading.aside.set(source, `${shown.origin.file} is mounted over it.`);
  }
}

/** Puts what a container mounts in `etc/` there. Returns the mounts that an export has to know of. */
export function placeMounts(
  mounts: readonly Mount[],
  etc: string,
  folder: EtcFolder,
  reading: Reading,
): Deployment['mounts'] {
  for (const name of new Set(mounts.flatMap((mount) => namesBroughtBy(mount, etc, reading)))) {
    const found = isReadByName(name) ? mountedAt(`${etc}/${name}`, mounts) : undefined;
    if (found?.file) setHiddenAside(`${etc}/${name}`, mounts, found.file, reading);
    if (found?.file) folder.add(name, found.file);
    else if (found?.isGiven)
      reading.note(
        'missing-input',
        `${found.mount.source} has nothing to mount as ${name}.`,
        [name],
        found.mount.origin,
      );
    const reason = found && !found.isGiven && missMount(found.mount, `${etc}/${name}`, reading);
    if (reason) folder.addUnknown(name, reason, found.mount.origin);
  }
  return mounts
    .filter(({ target, isCopy }) => !isCopy && (pathBelow(etc, target) ?? pathBelow(target, etc)) !== undefined)
    .map(({ target, source, volume }) => ({ target, source, ...(volume && { volume }) }));
}

/** Notes Unomi's files that are mounted where nothing reads them. `read` has the absolute paths of those that are read. */
export function noteStrayMounts(
  mounts: readonly Mount[],
  etc: string,
  read: readonly string[],
  reading: Reading,
): void {
  for (const mount of mounts) {
    const isInEtc = folderOf(mount.target) === etc && isReadByName(baseName(mount.target));
    const isRead = [etc, ...read].some((path) => pathBelow(mount.target, path) !== undefined);
    if (!isInEtc && !isRead) noteStrayMount(mount, etc, reading);
  }
}

/** The `bin/setenv` that a container mounts: the script, or why it is unknown. */
export function mountedSetenv(
  mounts: readonly Mount[],
  home: string,
  reading: Reading,
): SourceFile | string | undefined {
  const path = `${home}/bin/setenv`;
  const found = mountedAt(
    path,
    mounts.filter(({ isCopy, target }) => !isCopy || target.startsWith(`${home}/bin`)),
  );
  if (!found?.file) return found && !found.isGiven ? missMount(found.mount, path, reading) : undefined;
  const { source, bytes, origin } = found.file;
  // Blank lines in front keep an embedded script's line numbers those of its manifest.
  const padded = new Uint8Array((origin.line ?? 1) - 1 + bytes.length).fill(0x0a);
  padded.set(bytes, padded.length - bytes.length);
  return source ?? new SourceFile({ path: origin.file, bytes: padded });
}
