import { DEFAULTS_FILE, OVERRIDE_FILE, SYSTEM_FILE } from '../../catalog/file-names';
import { includeNames, MANDATORY_INCLUDES, OPTIONAL_INCLUDES } from '../../resolve/include-names';
import type { Assignment } from '../../workspace/assignment';
import { valuesOf } from '../../workspace/files';
import type { Origin } from '../../workspace/origin';
import { mountedFile } from '../files/file-set';
import { baseName, joinPath } from '../files/paths';
import type { Reading } from '../reading';
import type { Mount } from '../server';
import type { EtcFolder } from './etc-folder';
import { missMount, mountedAt } from './place-mounts';

const SECRET_FILE = /\$\[secret:([^\];$]{1,255})[\];]/g;

const secretFilesIn = (text: string | null) =>
  text?.includes('$[secret:') ? [...text.matchAll(SECRET_FILE)].map(([, name = '']) => name) : [];

/** Adds the files that `${includes}`, `${optionals}` and `$[secret:…]` name, from the mounts or the inputs. */
export function followReferences(
  folder: EtcFolder,
  { home, mounts, variables }: { home: string; mounts: readonly Mount[]; variables: readonly Assignment[] },
  reading: Reading,
): void {
  /** `beside` is the folder among the inputs that stands for `etc/`. */
  function bring(name: string, beside: string, origin: Origin, isSecret: boolean): void {
    if (folder.files.has(name) || /^[a-z][a-z\d+.-]+:/i.test(name)) return;
    const path = joinPath(`${home}/etc`, name);
    const found = mountedAt(path, mounts);
    // Only beside the inputs: the server's absolute paths mean nothing on this machine.
    const places = [joinPath(beside, name.replace(/^\//, '')), joinPath(beside, baseName(name))];
    const nearby = found?.file ? undefined : reading.files.find(places);
    // A file that merely lies beside a mounted one is not in the container.
    const source = nearby && (mounts.length === 0 || reading.files.given.includes(nearby)) ? nearby : undefined;
    const file = found?.file ?? (source && mountedFile(source));
    if (file) folder.add(name, { ...file, secret: file.secret || isSecret }, isSecret);
    else if (found && !found.isGiven) {
      const reason = missMount(found.mount, path, reading);
      if (reason) folder.addUnknown(name, reason, found.mount.origin);
    } else if (![OVERRIDE_FILE, DEFAULTS_FILE, SYSTEM_FILE].includes(name))
      reading.missOptional(name, origin, places[0], isSecret);
  }

  const besideOf = (name: string) => {
    const source = folder.sources.get(name);
    return source?.path.endsWith(`/${name}`) ? source.path.slice(0, -name.length - 1) : (source?.folder ?? '');
  };
  // The map grows while it is walked, so includes of includes are followed too.
  for (const [name, file] of folder.files) {
    if (/\.(cfg|json)$/.test(name) && !file.text.includes('$[')) continue;
    for (const { key, text, line } of valuesOf(file).entries) {
      const origin = { file: file.origin?.file ?? name, line: line + (file.origin?.line ?? 1) - 1 };
      const isList = (key === MANDATORY_INCLUDES || key === OPTIONAL_INCLUDES) && !name.endsWith('.cfg');
      for (const included of isList ? includeNames(text, name, home) : [])
        bring(included, besideOf(name), origin, false);
      for (const secret of secretFilesIn(text)) bring(secret, besideOf(name), origin, true);
    }
  }
  for (const { value, origin } of variables) {
    for (const secret of secretFilesIn(value)) if (origin) bring(secret, joinPath(origin.file, '..'), origin, true);
  }
}
