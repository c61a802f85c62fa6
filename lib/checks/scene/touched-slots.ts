import type { Catalog } from '../../catalog/catalog';
import { memoize } from '../../remember/memoize';
import type { ResolvedValue } from '../../resolve/resolution';
import type { Scene } from './scene';
import type { Slot } from './slot';

/** An empty variable leaves the source at the defaults, and has touched the value all the same. */
const isTouched = ({ source, steps }: ResolvedValue) =>
  source !== 'default' || steps.some(({ found }) => found === 'variable');

const touchedAmong = memoize((values: ReadonlyMap<string, ResolvedValue>) => [...values.values()].filter(isTouched));

/** By pid and service key, the settings that the shipped line reads. */
const settingsByReader = memoize(({ settings }: Catalog) => {
  const byPid = new Map<string, Map<string, string[]>>();
  for (const setting of settings.values()) {
    for (const { pid, key } of setting.readers) {
      const byKey = byPid.get(pid) ?? new Map<string, string[]>();
      byPid.set(pid, byKey.set(key, [...(byKey.get(key) ?? []), setting.key]));
    }
  }
  return byPid;
});

/**
 * In the catalogue's order, the settings whose own value, or whose line in a service or an account, the operator's
 * input has touched. The others, which are most, are as shipped. With imported defaults any may differ.
 */
export const touchedSlots = memoize((scene: Scene): readonly Slot[] => {
  const { catalog, settings, services, accounts } = scene.resolution;
  const touched = new Set(touchedAmong(settings).map(({ key }) => key));
  for (const [pid, values] of services) {
    const byKey = settingsByReader(catalog).get(pid);
    for (const { key } of touchedAmong(values)) for (const setting of byKey?.get(key) ?? []) touched.add(setting);
  }
  for (const { steps } of touchedAmong(accounts)) for (const { name } of steps) touched.add(name);
  const hasOwnDefaults = scene.workspace.files.some((file) => file.isDefaults);
  return [...catalog.settings.keys()].filter((key) => hasOwnDefaults || touched.has(key)).map((key) => scene.slot(key));
});
