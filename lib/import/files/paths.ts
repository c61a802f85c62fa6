import { UNKNOWN_TEXT } from '../../placeholders/markers';

export function normalisePath(path: string): string {
  const segments: string[] = [];
  const slashed = path.replaceAll('\\', '/');
  const isAbsolute = slashed.startsWith('/');
  for (const segment of slashed.split('/')) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '' && segment !== '.' && !(isAbsolute && segment === '..')) segments.push(segment);
  }
  return (isAbsolute ? '/' : '') + segments.join('/');
}

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const folderOf = (path: string): string => normalisePath(`${path}/..`);

/** Where a reference leads. An unknown start, as in `$(pwd)/x`, is taken for the referring file's folder. */
export function joinPath(folder: string, reference: string): string {
  const unknownEnd = reference.lastIndexOf(UNKNOWN_TEXT) + 1;
  const isAbsolute = unknownEnd === 0 && /^([\\/]|[a-z]:[\\/])/i.test(reference);
  return normalisePath(isAbsolute ? reference : `${folder || '.'}/${reference.slice(unknownEnd)}`);
}

/** A path's part below a folder: empty for the folder itself, undefined for a path elsewhere. */
export function pathBelow(folder: string, path: string): string | undefined {
  if (path === folder) return '';
  if (folder === '') return /^(\/|\.\.\/)/.test(path) ? undefined : path;
  const prefix = folder === '/' ? folder : `${folder}/`;
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

/** A reference as a message shows it. */
export const shownPath = (reference: string): string => reference.replaceAll(UNKNOWN_TEXT, '…');

const COPY_MARK = /(?: ?\(\d{1,3}\)|(?: -)? (?:copy|kopie|copie|copia)(?: \d{1,3})?)(?=\.|$)/gi;

/** A file's name without what browsers, file managers and Notepad add: `x.CFG (1).txt` is `x.cfg`. */
export function cleanName(path: string): string {
  return baseName(path)
    .replace(COPY_MARK, '')
    .trim()
    .replace(/(?<=.)\.txt$/i, '')
    .replace(/\.[A-Za-z]+$/, (extension) => extension.toLowerCase());
}
