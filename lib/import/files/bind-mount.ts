import type { Origin } from '../../workspace/origin';
import type { Reading } from '../reading';
import type { Mount } from '../server';
import { mountedFile } from './file-set';
import { joinPath, normalisePath, shownPath } from './paths';

/** A file or folder of the host, looked for in these folders in turn. */
export function bindMount(
  { source, target, origin }: { source: string; target: string; origin: Origin },
  folders: readonly string[],
  { files }: Reading,
): Mount {
  const paths = folders.map((folder) => joinPath(folder, source));
  return {
    source: shownPath(source),
    target: normalisePath(target),
    origin,
    path: paths[0],
    open(kind) {
      const file = kind === 'file' ? files.find(paths) : undefined;
      if (kind === 'file') return file && [mountedFile(file)];
      const found = paths.map((path) => files.below(path)).find((list) => list.length > 0);
      return found?.map((entry) => mountedFile(entry.file, entry.below));
    },
  };
}

/** `-v SOURCE:TARGET[:MODE]`. Undefined for an anonymous volume, which starts with the image's own files. */
export function readVolume(
  text: string,
  origin: Origin,
  folders: readonly string[],
  reading: Reading,
): Mount | undefined {
  const [, source, target] = /^((?:[A-Za-z]:(?=[\\/]))?[^:]+):([^:]+)/.exec(text) ?? [];
  if (!source || !target?.startsWith('/')) return undefined;
  return /^\w[\w.-]*$/.test(source)
    ? namedVolume(source, target, origin)
    : bindMount({ source, target, origin }, folders, reading);
}

export const namedVolume = (name: string, target: string, origin: Origin): Mount => ({
  source: `volume ${name}`,
  target: normalisePath(target),
  origin,
  open: () => undefined,
});
