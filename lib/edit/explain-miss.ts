import { cfgFileOf, USERS_FILE } from '../catalog/file-names';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import { findFile, valuesOf } from '../workspace/files';
import type { Workspace } from '../workspace/workspace';

/** Why a text that was written to this file arrives as another. */
export function explainChangedText(workspace: Workspace, fileName: string | undefined): string {
  const file = findFile(workspace, fileName ?? '');
  const line = file && valuesOf(file).badEscape?.line;
  if (line === undefined) return 'Karaf would change this text on its way to the service, however it is escaped.';
  return `Line ${line} of ${fileName} has a \\u without four hex digits, so Karaf reads no escapes from there on. Double that backslash first.`;
}

/** Why Unomi does not use `value` for a setting that was just given it, or undefined where it does. */
export function explainMiss(workspace: Workspace, key: string, value: string): string | undefined {
  const resolution = resolve(workspace);
  const { value: received, by, reader, trace, unknown } = valueInForce(resolution, key);
  if (received === value) return undefined;

  const winner = resolution.settings.get(key)?.winner;
  if (by === 'dropped' || received === null) return unknown;
  if (by === 'hidden' && reader && trace) {
    if (trace.winner.layer === 'variable')
      return `The variable ${trace.winner.name} replaces this value in the service.`;
    if (trace.winner.layer === 'setting') return `The setting ${trace.winner.name} replaces this value in the service.`;
    return `${cfgFileOf(reader.pid)} sets ${reader.key} itself, so the service never sees this setting.`;
  }
  if (winner?.layer === 'system-property' && resolution.settings.get(key)?.overruled[0]?.layer === 'operator-file') {
    return `A -D option${winner.via ? ` in ${winner.via}` : ''} overrules the file, so the server does not get this value.`;
  }
  if (value === '') return 'An empty value counts as not set, so the server takes the published default instead.';
  if (reader?.pid === USERS_FILE && value.includes(',')) {
    return 'users.properties ends a password at its first comma and takes the rest for roles. Choose one without a comma.';
  }
  if (!winner) return 'Karaf does not load the override file. Mend the includes first.';
  if (trace && reader && trace.winner.layer === 'operator-file')
    return `${trace.winner.file} adds to this value on its way to the service.`;
  return explainChangedText(workspace, winner.file);
}
