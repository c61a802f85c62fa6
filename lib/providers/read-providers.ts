import type { Catalog } from '../catalog/catalog';
import { readRangeList } from '../ip/read-range-list';
import { splitList } from '../ip/split-list';
import { memoize } from '../remember/memoize';
import { memoizeByText } from '../remember/memoize-by-text';
import type { Resolution, ResolvedValue } from '../resolve/resolution';
import { PROVIDERS_PID, type Provider, type ProviderLine, type ProviderSetup } from './provider';

type Values = ReadonlyMap<string, ResolvedValue>;
const NO_VALUES: Values = new Map();

/** Unomi drops empty parts and looks at the first three only, so `thirdparty.a.key.old` is a key of `a` too. */
export const splitServiceKey = memoizeByText((serviceKey) => {
  const [head, name, field] = serviceKey.split('.').filter((part) => part !== '');
  return { isProviderLine: head === 'thirdparty', name, field };
}, 5_000);

/** Of two lines for one field, the one that a hash table yields last wins, so the value is unknown unless they agree. */
function readLine<T>(lines: readonly ResolvedValue[], field: string, read: (text: string) => T) {
  const rivals = lines.filter(({ key }) => splitServiceKey(key).field === field);
  const [resolved] = rivals;
  if (!resolved) return undefined;
  const text = rivals.every(({ value }) => value === resolved.value) ? resolved.value : null;
  return { resolved, value: text === null ? null : read(text) } satisfies ProviderLine<T>;
}

const readProvider = (name: string, lines: readonly ResolvedValue[]): Provider => ({
  name,
  key: readLine(lines, 'key', (text) => text),
  ipAddresses: readLine(lines, 'ipAddresses', readRangeList),
  allowedEvents: readLine(lines, 'allowedEvents', splitList),
  lines,
});

function readSetup(release: string, values: Values): ProviderSetup {
  const linesByName = new Map<string, ResolvedValue[]>();
  const fatalLines: ResolvedValue[] = [];
  const lines = [...values.values()];
  for (const line of lines) {
    const { isProviderLine, name, field } = splitServiceKey(line.key);
    if (!isProviderLine) continue;
    if (name === undefined || field === undefined) fatalLines.push(line);
    else linesByName.get(name)?.push(line) ?? linesByName.set(name, [line]);
  }
  // A file that was not given or cannot be read leaves its lines unknown without any placeholder being the cause.
  const unread = lines.find(({ value, steps }) => value === null && steps.length === 0);
  const providers = [...linesByName].map(([name, own]) => readProvider(name, own));
  return { release, providers, fatalLines, unknown: unread?.unknown };
}

const setupsOf = memoize(({ release }: Catalog) => memoize((values: Values) => readSetup(release, values)));

/** The providers as releases up to 3.0 read them. The same object for as long as no edit reaches their service. */
export const readProviders = ({ catalog, services }: Resolution): ProviderSetup =>
  setupsOf(catalog)(services.get(PROVIDERS_PID) ?? NO_VALUES);

export const findProvider = (resolution: Resolution, name: string): Provider | undefined =>
  readProviders(resolution).providers.find((provider) => provider.name === name);
