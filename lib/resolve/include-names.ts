import { javaTrim } from '../properties/java-escapes';

export const MANDATORY_INCLUDES = '${includes}';
export const OPTIONAL_INCLUDES = '${optionals}';

/** The name under which a workspace holds the file at `location`, which is relative to the including file. */
function fileNameAt(location: string, parent: string, etc: string): string {
  // Shipped lists hold only bare names.
  const isBare = !location.startsWith('.') && ![':', '/', '%'].some((sign) => location.includes(sign));
  if (isBare && !parent.includes('/')) return location;
  const path = location.replace(/^file:(\/\/(?=\/))?/, '').replaceAll('%20', ' ');
  if (/^[a-z][a-z0-9+.-]+:/i.test(path)) return path;
  const parentPath = parent.startsWith('/') ? parent : `${etc}/${parent}`;
  const segments: string[] = [];
  for (const segment of (path.startsWith('/') ? path : `${parentPath}/../${path}`).split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  const absolute = `/${segments.join('/')}`;
  const prefix = `/${etc}/`.replace(/\/+/g, '/');
  return absolute.startsWith(prefix) ? absolute.slice(prefix.length) : absolute;
}

/** The files that an include list names. Spaces separate them, double quotes group, and placeholders are not filled. */
export function includeNames(list: string, parent: string, home: string): string[] {
  const locations = list.includes('"') ? (list.match(/(?:"[^"]*"?|[^ "])+/g) ?? []) : list.split(' ');
  return locations
    .map((location) => location.split('"').map(javaTrim).join(''))
    .filter((location) => location !== '')
    .map((location) => fileNameAt(location, parent, `${home}/etc`));
}
