import type { Catalog } from '../catalog/catalog';
import { pidOf, USERS_FILE } from '../catalog/file-names';
import { looksSecret } from '../catalog/looks-secret';
import { envName, referencedNames, variableNamedBy } from '../placeholders/referenced-names';
import { memoize } from '../remember/memoize';
import { serviceVariableOf } from '../resolve/apply-plugins';
import { settingKeyOf } from '../resolve/resolve-settings';
import { type Clues, isMarked, type ValueClues } from './clues';
import type { Secrets } from './find-secrets';

/** A setting is its key, a variable `env:NAME`, and a service's key its pid and key. */
const nodeOf = (pid: string | undefined, key: string) => (pid === undefined ? key : `${pid}\n${key}`);
function splitNode(node: string): [pid: string | undefined, key: string] {
  const end = node.indexOf('\n');
  return end < 0 ? [undefined, node] : [node.slice(0, end), node.slice(end + 1)];
}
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

/** Reads values only as `ValueClues` and through `isMarked`, or a remembered judgement would go stale. */
export function judgeSecrets({ catalog, groups, variables, secretOptions, settingsFiles, ...clues }: Clues): Secrets {
  const secretFiles = new Set(clues.secretFiles);
  const byName = (pid: string | undefined, key: string): boolean => {
    if (pid === USERS_FILE) return !key.startsWith('_g_:');
    return (pid === undefined ? catalog.secrecy.get(key) : undefined) ?? (looksSecret(key) || isProviderKey(key));
  };

  const isInSecretFile = ({ winner, overruled }: ValueClues) =>
    secretFiles.size > 0 && [winner, ...overruled].some(({ file }) => secretFiles.has(file ?? ''));

  const secret = new Set<string>(secretOptions);
  const readers = new Map<string, string[]>();
  for (const { pid, values } of groups) {
    values.forEach((value, key) => {
      const node = nodeOf(pid, key);
      if (byName(pid, key) || isMarked(value) || isInSecretFile(value)) secret.add(node);
      for (const { name, found, used } of value.steps) {
        if (!used || !found) continue;
        const feeder = found === 'sibling' ? nodeOf(pid, name) : name;
        if (found === 'file') secret.add(feeder);
        readers.get(feeder)?.push(node) ?? readers.set(feeder, [node]);
      }
    });
  }
  // A setting's own variable is secret where the setting is, whatever its name reads like.
  const variableByName = (name: string) => looksSecret(name) && !plainVariables(catalog).has(name);
  for (const one of variables) if (one.isMarked || variableByName(one.name)) secret.add(envName(one.name));

  const byPid = new Map<string | undefined, ReadonlyMap<string, ValueClues>>(
    groups.map(({ pid, values }) => [pid, values]),
  );
  const settings = byPid.get(undefined);

  spread(secret, (node) => {
    const [pid, key] = settings?.has(node) ? [undefined, node] : splitNode(node);
    const values = byPid.get(pid);
    const value = values?.get(key);
    if (!value) return [];
    // The overruled texts too: they feed it again as soon as the winner goes.
    const feeders = [
      ...value.steps.map(({ name }) => name),
      ...value.overruled.flatMap(({ text }) => (text?.includes('${') ? referencedNames(text) : [])),
    ]
      .filter((name) => name && !KARAF_FOLDERS.includes(name))
      .map((name) => (values?.has(name) ? nodeOf(pid, name) : name));
    return pid === undefined
      ? feeders
      : [...feeders, `${pid}.${value.key}`, envName(serviceVariableOf(pid, value.key))];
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
      settings?.has(name) === true ||
      catalog.secrecy.has(name) ||
      KARAF_FOLDERS.includes(name),
  };
}
