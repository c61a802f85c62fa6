import { cfgFileOf, isPropertiesFile, USERS_FILE } from '../catalog/file-names';
import { valuesIn } from '../resolve/receivers';
import type { Resolution } from '../resolve/resolution';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import { findSecrets } from '../secrets/find-secrets';
import { findFile } from '../workspace/files';
import type { Inputs } from '../workspace/workspace';
import type { ComparedRow, Side, Verdict } from './comparison';
import { maskRows } from './mask-rows';

type Pair<Item> = readonly [Item, Item];
type Unjudged = Omit<ComparedRow, 'verdict'>;

const both = <From, To>([a, b]: Pair<From>, change: (item: From) => To): Pair<To> => [change(a), change(b)];
const union = (lists: Pair<Iterable<string>>): string[] => [...new Set([...lists[0], ...lists[1]])];

function verdictOf({ left, right }: Unjudged): Verdict {
  if (left?.value === null || right?.value === null) return 'unknown';
  return left?.value === right?.value && left?.meaning === right?.meaning ? 'same' : 'different';
}

/** A text means the same in two releases only if both read it, and in the same unit. */
function meaningsOf(resolutions: Pair<Resolution>, key: string): Pair<string | undefined> {
  const [a, b] = both(resolutions, ({ catalog }) => catalog.settings.get(key));
  const isRead = both([a, b], (setting) => setting !== undefined && !setting.noEffect);
  if (isRead[0] && isRead[1]) return a?.unit === b?.unit ? [undefined, undefined] : [a?.unit, b?.unit];
  const [first, second] = both(resolutions, ({ catalog }) => `not read by ${catalog.release}`);
  return [isRead[1] ? first : undefined, isRead[0] ? second : undefined];
}

function settingRows(inputs: Pair<Inputs>): Unjudged[] {
  const resolutions = both(inputs, resolve);
  const described = union(both(resolutions, ({ catalog }) => catalog.settings.keys()));
  // A line of the shipped defaults that lacks its separator defines a key that nobody meant.
  const defined = both(resolutions, ({ settings }) =>
    [...settings.values()].filter(({ key, winner }) => winner.layer !== 'defaults' || !key.includes('${')),
  );
  return union([described, union(both(defined, (values) => values.map(({ key }) => key)))]).flatMap((key) => {
    // What a service falls back on without its line is not known, but within one release it is one value.
    const isDropped = resolutions.every((resolution) => valueInForce(resolution, key).by === 'dropped');
    if (isDropped && inputs[0].release === inputs[1].release) return [];
    const meanings = meaningsOf(resolutions, key);
    const [left, right] = resolutions.map((resolution, index): Side | undefined => {
      const { value, unknown, source, by } = valueInForce(resolution, key);
      return by === 'unset' ? undefined : { value, unknown, source, meaning: meanings[index] };
    });
    const label = (resolutions[0].catalog.settings.get(key) ?? resolutions[1].catalog.settings.get(key))?.label;
    const secret = inputs.some((side) => {
      const { reader } = valueInForce(resolve(side), key);
      return (
        findSecrets(side).setting(key) || (reader !== undefined && findSecrets(side).value(reader.pid, reader.key))
      );
    });
    return left || right ? [{ kind: 'setting', key, label, secret, left, right }] : [];
  });
}

/** The keys of one file whose value a setting's row already tells. */
function keysBehindSettings(resolution: Resolution, pid: string): Set<string> {
  const { catalog } = resolution;
  const values = valuesIn(resolution, pid);
  const shipped = new Map(
    catalog.files.get(pid === USERS_FILE ? pid : cfgFileOf(pid))?.map(({ key, text }) => [key, text]),
  );
  const keys = new Set<string>();
  for (const { key, winner, steps } of values?.values() ?? []) {
    if (winner.text === shipped.get(key) && steps.some(({ name }) => catalog.settings.has(name))) keys.add(key);
  }
  for (const setting of pid === USERS_FILE ? [] : catalog.settings.values()) {
    const reader = setting.readers.some((one) => one.pid === pid) && valueInForce(resolution, setting.key).reader;
    if (reader && reader.pid === pid && values?.has(reader.key)) keys.add(reader.key);
  }
  return keys;
}

function serviceRows(inputs: Pair<Inputs>): Unjudged[] {
  const resolutions = both(inputs, resolve);
  const areOneRelease = inputs[0].release === inputs[1].release;
  return [...union(both(resolutions, ({ services }) => services.keys())).sort(), USERS_FILE].flatMap((pid) => {
    const values = both(resolutions, (resolution) => valuesIn(resolution, pid));
    const told = both(resolutions, (resolution) => keysBehindSettings(resolution, pid));
    const isTold = (key: string) =>
      told.every((keys, index) => keys.has(key) || (!areOneRelease && !values[index]?.has(key)));
    return union(both(values, (side) => side?.keys() ?? []))
      .filter((key) => !isTold(key))
      .map((key): Unjudged => {
        const [left, right] = both(values, (side) => {
          const found = side?.get(key);
          return found && { value: found.value, unknown: found.unknown, source: found.source };
        });
        const secret = inputs.some((side) => findSecrets(side).value(pid, key));
        return { ...(pid === USERS_FILE ? { kind: 'account' } : { kind: 'service', pid }), key, secret, left, right };
      });
  });
}

/** A list of patterns is the same however its JSON is laid out. */
function contentOf(name: string, text: string): string {
  try {
    return name.endsWith('.json') ? JSON.stringify(JSON.parse(text)) : text;
  } catch {
    return text;
  }
}

function fileSide(inputs: Inputs, name: string): Side | undefined {
  const file = findFile(inputs, name);
  if (file?.unknown) return { value: null, unknown: file.unknown, source: 'override' };
  if (file) return { value: contentOf(name, file.text), source: file.isDefaults ? 'default' : 'override' };
  const patterns = resolve(inputs).catalog.patternFiles.get(name);
  return patterns && { value: JSON.stringify(patterns), source: 'default' };
}

/** The files that have no keys to compare: patterns, XML, and those that were not given. */
function fileRows(inputs: Pair<Inputs>): Unjudged[] {
  const names = both(inputs, (side) => [
    ...resolve(side).catalog.patternFiles.keys(),
    ...side.files.filter(({ name, unknown }) => unknown || !isPropertiesFile(name)).map(({ name }) => name),
  ]);
  return union(names).map((key) => {
    const [left, right] = both(inputs, (side) => fileSide(side, key));
    const isPatterns = inputs.some((side) => resolve(side).catalog.patternFiles.has(key));
    // Any other file may hold a password in a form that we cannot find.
    const secret =
      !isPatterns || inputs.some((side) => findFile(side, key)?.secret || findSecrets(side).wholeFile(key));
    return { kind: 'file', key, secret, left, right };
  });
}

/**
 * What Unomi uses on each side, wherever it was set: settings first, then the services' other keys, accounts and
 * files. A value that is secret on either side is masked on both, and so is a key that may be a piece of a password.
 */
export function compareWorkspaces(left: Inputs, right: Inputs, options: { showSecrets?: boolean } = {}): ComparedRow[] {
  const rows = [settingRows, serviceRows, fileRows]
    .flatMap((rowsOf) => rowsOf([left, right]))
    .map((row) => ({ ...row, verdict: verdictOf(row) }));
  return maskRows(rows, [resolve(left), resolve(right)], options.showSecrets === true);
}
