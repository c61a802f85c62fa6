import { cfgFileOf, DEFAULTS_FILE, OVERRIDE_FILE, SYSTEM_FILE, THIRDPARTY_PID } from '../../catalog/file-names';
import { MANDATORY_INCLUDES, OPTIONAL_INCLUDES } from '../../resolve/include-names';
import type { EtcFile } from '../../workspace/etc-file';
import { valuesOf } from '../../workspace/files';
import { mountedFile, type SourceFile } from '../files/file-set';
import { baseName } from '../files/paths';
import type { Reading } from '../reading';
import type { EtcFolder } from './etc-folder';
import { etcNameOf, isKarafProperties, isReadByName } from './etc-name';
import { readEtcFile } from './read-etc-file';

function includedNames(files: readonly SourceFile[]): Set<string> {
  const lists = files
    .filter(({ text }) => text.includes(MANDATORY_INCLUDES) || text.includes(OPTIONAL_INCLUDES))
    .flatMap(({ name, bytes }) => valuesOf(readEtcFile(name, bytes)).entries)
    .filter(({ key }) => key === MANDATORY_INCLUDES || key === OPTIONAL_INCLUDES);
  return new Set(lists.flatMap(({ text }) => text.split(/[\s"]+/).map(baseName)));
}

/** A `.cfg` file's name is its service's, so a paste or a renamed copy is known by its keys. */
function nameByContent(file: SourceFile): string {
  const name = etcNameOf(file.name);
  const isThirdParty =
    /^[ \t]*thirdparty\.[^.\s]+\.(key|ipAddresses|allowedEvents)\b/m.test(file.text) &&
    !/^[ \t]*org\.apache\.unomi\./m.test(file.text);
  return isThirdParty && !name.startsWith('org.') && !name.endsWith('.properties') ? cfgFileOf(THIRDPARTY_PID) : name;
}

function placeAsOverride(files: readonly SourceFile[], folder: EtcFolder, reading: Reading): void {
  const [first, second] = files;
  if (!first) return;
  const paths = files.map(({ path }) => path).join(', then ');
  if (first.via !== 'pasted' || second)
    reading.notices.add(
      `${paths} is read as ${OVERRIDE_FILE}. Karaf reads it only under that name, or where a file includes it.`,
    );
  reading.forget(folder.files.get(OVERRIDE_FILE)?.origin);
  for (const file of files) {
    if (second) folder.sources.delete(OVERRIDE_FILE);
    folder.add(OVERRIDE_FILE, mountedFile(file));
  }
  if (!second) return;
  for (const file of files) reading.used.set(file, `Part of etc/${OVERRIDE_FILE}`);
  const text = files.map((file) => file.text.replace(/\n?$/, '\n')).join('');
  const { misread: _, ...joined } = readEtcFile(OVERRIDE_FILE, new TextEncoder().encode(text));
  folder.files.set(OVERRIDE_FILE, joined);
}

/** What a container mounts beats a namesake that merely lies in the folder of the file that mounts it. */
const givesWay = (file: SourceFile, present: EtcFile | undefined): boolean =>
  file.via === 'folder' && !present?.unknown && present?.origin?.file.startsWith(file.folder) === true;

/** The files of other names that are meant as the override file. A folder must leave no doubt. */
function meantAsOverride(
  others: readonly SourceFile[],
  included: ReadonlySet<string>,
  folder: EtcFolder,
): SourceFile[] {
  const unread = others.filter(({ name }) => !included.has(name));
  const chosen = unread.filter(({ via }) => via !== 'folder');
  if (chosen.length > 0) return chosen;
  const wholeFolders = [SYSTEM_FILE, DEFAULTS_FILE].map((name) => folder.sources.get(name)?.folder);
  const possible = unread.filter((file) => !wholeFolders.includes(file.folder) && !isKarafProperties(file.name));
  const likely = possible.filter(({ text }) =>
    /^[ \t]*org\.(apache\.unomi|osgi\.service\.http|ops4j\.pax)\./m.test(text),
  );
  return likely.length === 1 ? likely : [];
}

/** Properties and `.cfg` files that nothing refers to lie in `etc/`. Without an override file, any other name is that. */
export function placeLooseFiles(files: readonly SourceFile[], folder: EtcFolder, reading: Reading): void {
  const mounted = new Map(folder.files);
  const others: SourceFile[] = [];
  for (const file of files) {
    const name = nameByContent(file);
    if (!isReadByName(name)) others.push(file);
    if (!isReadByName(name) || givesWay(file, mounted.get(name))) continue;
    folder.add(name, mountedFile(file));
    reading.forget(mounted.get(name)?.origin);
    if (name !== baseName(file.path) && file.via !== 'pasted') reading.notices.add(`${file.path} is read as ${name}.`);
  }
  const overrides = meantAsOverride(others, includedNames(files), folder);
  const present = folder.sources.get(OVERRIDE_FILE);
  const order = (file: SourceFile) => reading.files.given.indexOf(file);
  if (!folder.files.has(OVERRIDE_FILE) || folder.files.get(OVERRIDE_FILE)?.unknown)
    placeAsOverride(overrides, folder, reading);
  else if (present && overrides.some(({ via }) => via === 'named' || via === 'pasted'))
    placeAsOverride(
      [present, ...overrides].sort((a, b) => order(a) - order(b)),
      folder,
      reading,
    );
}
