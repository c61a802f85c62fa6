import { referencedNames, variableNamedBy } from '../placeholders/referenced-names';
import type { KeyedText } from '../properties/read-values';
import type { Catalog, Setting, SettingReader } from './catalog';
import { describedKeys, describeSetting } from './describe-setting';
import { DEFAULTS_FILE, pidOf, SYSTEM_FILE, USERS_FILE } from './file-names';

type Found = Pick<Setting, 'defaultText' | 'variable' | 'deadVariable'> & { readers: SettingReader[] };

/** Karaf's folders, which its start script sets. */
const START_SCRIPT_KEY = /^karaf\.(home|base|etc|data|log|instances)$/;

function noteDefault(found: (key: string) => Found, { key, text }: KeyedText): void {
  // A line that lacks its separator defines a junk key, and the variable in it is lost.
  const [, intendedKey] = /^(.+)\$\{env$/.exec(key) ?? [];
  if (intendedKey) found(intendedKey).deadVariable = /^\w+/.exec(text)?.[0];
  if (key.includes('${')) return;
  const setting = found(key);
  const [, blank, variable] = /^\$\{env:(\s*)(\w+)/.exec(text) ?? [];
  setting.defaultText = text;
  if (variable) setting[blank ? 'deadVariable' : 'variable'] = variable;
}

function noteReaders(found: (key: string) => Found, entries: readonly KeyedText[], pid: string | undefined): void {
  const siblings = new Set(entries.map(({ key }) => key));
  for (const { key, text } of entries) {
    for (const name of referencedNames(text)) {
      if (!name || siblings.has(name) || variableNamedBy(name) !== undefined || START_SCRIPT_KEY.test(name)) continue;
      const { readers } = found(name);
      if (pid) readers.push({ pid, key });
    }
  }
}

/** Finds the settings that a build's files define or read. It serves our releases and an operator's own `etc/` alike. */
export function extractCatalog(
  release: string,
  files: Catalog['files'],
  patternFiles: Catalog['patternFiles'],
): Catalog {
  const byKey = new Map<string, Found>();
  const found = (key: string): Found => {
    const setting = byKey.get(key) ?? { readers: [] };
    byKey.set(key, setting);
    return setting;
  };
  for (const name of [SYSTEM_FILE, DEFAULTS_FILE]) for (const entry of files.get(name) ?? []) noteDefault(found, entry);
  for (const [name, entries] of files) {
    if (pidOf(name) || name === USERS_FILE) noteReaders(found, entries, pidOf(name));
  }

  const settings = new Map<string, Setting>();
  for (const key of new Set([...describedKeys(), ...byKey.keys()])) {
    const inFiles = byKey.get(key);
    const description = describeSetting(key, release, inFiles?.defaultText);
    if (inFiles || description.readDirectly) settings.set(key, { ...description, key, readers: [], ...inFiles });
  }
  const secrecy = new Map([...settings].map(([key, { type }]) => [key, type === 'secret']));
  return { release, files, patternFiles, settings, secrecy };
}
