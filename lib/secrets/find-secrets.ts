import type { Catalog } from '../catalog/catalog';
import { pidOf, USERS_FILE } from '../catalog/file-names';
import { referencedNames, variableNamedBy } from '../placeholders/referenced-names';
import { serviceVariableOf } from '../resolve/apply-plugins';
import { settingKeyOf } from '../resolve/resolve-settings';
import { haveSameContent } from '../workspace/have-same-content';
import { memoize } from '../workspace/memoize';
import type { Inputs } from '../workspace/workspace';
import { type Clues, gatherClues, type ValueClues } from './gather-clues';
import { looksSecret } from './looks-secret';

/** The one judge of what is secret, for masking and for saving alike. */
export interface Secrets {
  /** A setting or a `-D` option. */
  setting(key: string): boolean;
  variable(name: string): boolean;
  /** A service's key or, with `users.properties` as the pid, an account. With no pid, a setting. */
  value(pid: string | undefined, key: string): boolean;
  /** A key as it is written in a file of `etc/`. */
  entry(fileName: string, key: string): boolean;
  /** A file that is nothing but a secret, as `$[secret:…]` reads one. */
  wholeFile(fileName: string): boolean;
  /** Whether a placeholder's name is a real name, and not a piece of a password that holds `${`. */
  isName(name: string): boolean;
}

/** A setting is its key, a variable `env:NAME`, and a service's key its pid and key. */
const nodeOf = (pid: string | undefined, key: string) => (pid === undefined ? key : `${pid}\n${key}`);
const KARAF_FOLDERS = ['karaf.home', 'karaf.base', 'karaf.etc', 'karaf.data'];
/** Of a provider's lines, one that is plainly neither its addresses nor its events is most likely its key. */
function isProviderKey(key: string): boolean {
  const lowerKey = key.toLowerCase();
  if (!lowerKey.includes('thirdparty.')) return false;
  const [head, name, field] = lowerKey.split('.').slice(-3);
  return (
    Boolean(head?.endsWith('thirdparty') && name && field) &&
    !['ip', 'ad', 'al', 'ev'].includes(field?.slice(0, 2) ?? '')
  );
}

function spread(from: Set<string>, edges: (node: string) => Iterable<string>): void {
  for (const node of from) for (const next of edges(node)) from.add(next);
}

const plainVariables = memoize(
  ({ settings }: Catalog) =>
    new Set([...settings.values()].map(({ type, variable }) => (type === 'secret' ? undefined : variable))),
);

function judge({ catalog, groups, variables, secretOptions, settingsFiles, ...clues }: Clues): Secrets {
  const secretFiles = new Set(clues.secretFiles);
  const byName = (pid: string | undefined, key: string): boolean => {
    if (pid === USERS_FILE) return !key.startsWith('_g_:');
    return (pid === undefined ? catalog.secrecy.get(key) : undefined) ?? (looksSecret(key) || isProviderKey(key));
  };

  const values = new Map<string, { pid: string | undefined; value: ValueClues }>();
  for (const { pid, values: own } of groups)
    for (const value of own) values.set(nodeOf(pid, value.key), { pid, value });
  const secret = new Set<string>(secretOptions);
  const readers = new Map<string, string[]>();
  values.forEach(({ pid, value }, node) => {
    if (
      byName(pid, value.key) ||
      value.isMarked ||
      (secretFiles.size > 0 && [value, ...value.overruled].some(({ file }) => secretFiles.has(file ?? '')))
    )
      secret.add(node);
    for (const { name, found } of value.steps) {
      if (!found) continue;
      const feeder = found === 'sibling' ? nodeOf(pid, name) : name;
      if (found === 'file') secret.add(feeder);
      readers.get(feeder)?.push(node) ?? readers.set(feeder, [node]);
    }
  });
  // A setting's own variable is secret where the setting is, whatever its name reads like.
  const variableByName = (name: string) => looksSecret(name) && !plainVariables(catalog).has(name);
  for (const { name, isMarked } of variables) if (isMarked || variableByName(name)) secret.add(`env:${name}`);

  spread(secret, (node) => {
    const located = values.get(node);
    if (!located) return [];
    const { pid, value } = located;
    // The overruled texts too: they feed it again as soon as the winner goes.
    const feeders = [
      ...value.steps.map(({ name }) => name),
      ...value.overruled.flatMap(({ text }) => (text ? referencedNames(text) : [])),
    ]
      .filter((name) => name && !KARAF_FOLDERS.includes(name))
      .map((name) => (values.has(nodeOf(pid, name)) ? nodeOf(pid, name) : name));
    return pid === undefined
      ? feeders
      : [...feeders, `${pid}.${value.key}`, `env:${serviceVariableOf(pid, value.key)}`];
  });
  spread(secret, (node) => readers.get(node) ?? []);

  const value = (pid: string | undefined, key: string) => secret.has(nodeOf(pid, key)) || byName(pid, key);
  const setting = (key: string) => value(undefined, settingKeyOf(key));
  const secretVariables = new Set([...secret].map(variableNamedBy));
  const variable = (name: string) => secretVariables.has(name) || variableByName(name);
  return {
    setting,
    variable,
    value,
    entry(fileName, key) {
      const pid = fileName === USERS_FILE ? USERS_FILE : pidOf(fileName);
      return (
        secretFiles.has(fileName) || (pid === undefined ? setting(key) || secretVariables.has(key) : value(pid, key))
      );
    },
    wholeFile: (name) =>
      secret.has(`secret:${name}`) ||
      (secretFiles.has(name) && !/\.(properties|cfg)$/.test(name) && !settingsFiles.includes(name)),
    isName: (name) =>
      /^[A-Za-z_]\w*$/.test(variableNamedBy(name) ?? '') ||
      values.has(name) ||
      catalog.secrecy.has(name) ||
      KARAF_FOLDERS.includes(name),
  };
}

/** A keystroke asks about the workspace, and for a preview about a rearrangement of it. */
const REMEMBERED = 3;
let recent: readonly { clues: Clues; secrets: Secrets }[] = [];

/** The same object for as long as edits change no clue. */
export const findSecrets = memoize((inputs: Inputs): Secrets => {
  const clues = gatherClues(inputs);
  const known = recent.find((earlier) => haveSameContent(earlier.clues, clues));
  const secrets = known?.secrets ?? judge(clues);
  recent = [{ clues, secrets }, ...recent.filter((other) => other !== known)].slice(0, REMEMBERED);
  return secrets;
});
