import { DEFAULTS_FILE, pidOf, SYSTEM_FILE, THIRDPARTY_PID, USERS_FILE } from '../../catalog/file-names';
import { shippedFiles } from '../../catalog/load-catalog';
import type { KeyedText } from '../../properties/read-values';
import type { EtcFile } from '../../workspace/etc-file';
import { valuesOf } from '../../workspace/files';
import type { Reading } from '../reading';
import type { EtcFolder } from './etc-folder';

const KARAF_SERVICE = /^(org\.apache\.(karaf|felix|aries|cxf)\.|org\.ops4j\.|jmx\.acl|org\.jolokia|profile\.cfg)/;

const textsOf = (entries: readonly KeyedText[]) => new Map(entries.map(({ key, text }) => [key, text.trim()]));

/** How many keys two files disagree on. Of a service that is not Unomi's, the catalogue has only the keys that Unomi feeds. */
export function countDifferences(file: EtcFile, shipped: readonly KeyedText[] = []): number {
  const [own, theirs] = [textsOf(valuesOf(file).entries), textsOf(shipped)];
  const isForeign = pidOf(file.name) !== undefined && !file.name.startsWith('org.apache.unomi.');
  const extra = [...own].filter(
    ([key, text]) => !theirs.has(key) && (!isForeign || text.includes('${org.apache.unomi.')),
  );
  return extra.length + [...theirs].filter(([key, text]) => own.get(key) !== text).length;
}

/** In a build that we do not know, an edit shows as a literal where the nearest release has something else. */
function looksShipped(file: EtcFile, shipped: readonly KeyedText[] | undefined): boolean {
  const theirs = textsOf(shipped ?? []);
  // The roles of an account group change from build to build.
  const literals = [...textsOf(valuesOf(file).entries)].filter(
    ([key, text]) => !/\$[{[]/.test(text) && !key.startsWith('_g_:'),
  );
  if (!shipped) return /Licensed to the Apache/.test(file.text) || file.text.includes('${');
  const takesNewKeys = pidOf(file.name) === THIRDPARTY_PID || file.name === USERS_FILE;
  return literals.every(([key, text]) => (theirs.has(key) ? theirs.get(key) === text : !takesNewKeys));
}

function hasPatterns({ text }: EtcFile, patterns: readonly string[] | undefined): boolean {
  try {
    return JSON.stringify(JSON.parse(text)) === JSON.stringify(patterns);
  } catch {
    return false;
  }
}

/** Tells a build's own files from the operator's, and leaves out Karaf's many others. */
export function markDefaults(folder: EtcFolder, release: string, isKnownBuild: boolean, reading: Reading): EtcFile[] {
  const files = [...folder.files.values()];
  const isBuildFile = ({ name, unknown }: EtcFile) => !unknown && (name === DEFAULTS_FILE || name === SYSTEM_FILE);
  if (!files.some(isBuildFile)) return files;
  const shipped = shippedFiles(release);
  const settings = textsOf(shipped.files.get(DEFAULTS_FILE) ?? []);
  const touchesSettings = (file: EtcFile) =>
    file.text.includes('${org.apache.unomi.') || valuesOf(file).entries.some(({ key }) => settings.has(key));
  return files.flatMap((file) => {
    const source = folder.sources.get(file.name);
    const theirs = shipped.files.get(file.name);
    if (!theirs && KARAF_SERVICE.test(file.name) && source?.via !== 'named' && !touchesSettings(file)) {
      if (source) reading.used.delete(source);
      return [];
    }
    const isComparable = !file.unknown && (pidOf(file.name) !== undefined || file.name === USERS_FILE);
    const isShipped =
      isComparable &&
      ((theirs && countDifferences(file, theirs) === 0) || (!isKnownBuild && looksShipped(file, theirs)));
    if (!isBuildFile(file) && !isShipped && !hasPatterns(file, shipped.patternFiles.get(file.name))) return [file];
    if (source) reading.used.set(source, "Part of the build's defaults");
    return [{ ...file, isDefaults: true }];
  });
}
