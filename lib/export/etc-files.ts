import { OVERRIDE_FILE, pidOf, THIRDPARTY_PID, USERS_FILE } from '../catalog/file-names';
import { ownFile } from '../edit/edit-files';
import { memoize } from '../remember/memoize';
import { findSecrets, type Secrets } from '../secrets/find-secrets';
import { maskFile } from '../secrets/mask-file';
import type { EtcFile } from '../workspace/etc-file';
import { bytesOf } from '../workspace/files';
import type { Workspace } from '../workspace/workspace';
import type { ExportedFile } from './exported-file';

function restartNeed(name: string): string {
  if (name === USERS_FILE) return 'Karaf reads it at each login, so no restart is needed';
  const pid = pidOf(name);
  return pid && pid !== THIRDPARTY_PID ? 'restart Unomi to be sure that the service rereads it' : 'restart Unomi';
}

/** Where the server looks for a file. */
export function serverPathOf({ home, variables }: Workspace, name: string): string {
  const folder = (variable: string) => variables.find((one) => one.name === variable)?.value;
  return name.startsWith('/') ? name : `${folder('KARAF_ETC') || `${folder('KARAF_BASE') || home}/etc`}/${name}`;
}

/** A file's name as a path that stays inside the folder or the zip of an export. */
export const exportPathOf = (name: string): string =>
  name
    .split(/[/\\]/)
    .filter((segment) => segment !== '' && segment !== '.')
    .map((segment) => (segment === '..' ? '__' : segment))
    .join('/');

/** A preview shows every file again on each keystroke, and all but one are as they were. */
const contentOf = memoize((file: EtcFile) => ({
  bytes: bytesOf(file),
  mask: memoize((secrets: Secrets) => maskFile(file, secrets)),
}));

export function exportEtcFile(workspace: Workspace, file: EtcFile): ExportedFile {
  const { bytes, mask } = contentOf(file);
  const maskedText = mask(findSecrets(workspace));
  return {
    path: exportPathOf(file.name),
    bytes,
    text: file.text,
    maskedText,
    holdsSecrets: maskedText !== file.text,
    whereItGoes: `Save it as ${serverPathOf(workspace, file.name)}; ${restartNeed(file.name)}.`,
  };
}

/** The operator's files, the override file first and always. A build's own defaults are no part of them. */
export function exportEtcFiles(workspace: Workspace): ExportedFile[] {
  const others = workspace.files.filter(({ name, isDefaults }) => name !== OVERRIDE_FILE && !isDefaults);
  return [ownFile(workspace, OVERRIDE_FILE), ...others]
    .filter((file) => !file.unknown)
    .map((file) => exportEtcFile(workspace, file));
}
