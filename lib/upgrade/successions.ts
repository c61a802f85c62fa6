import type { Catalog, Setting } from '../catalog/catalog';
import { KEYSTORE_PREFIX, UNOMI } from '../catalog/keys';
import type { Draft } from './draft';

export const ELASTIC = `${UNOMI}elasticsearch.`;

/** Keys that do one job. Which of them a release has, and under which variable, its catalogue tells. */
interface Succession {
  /** The newest name. */
  key: string;
  /** All names, in the order in which a release that knows several prefers them. */
  names: readonly string[];
  /** What else changes with the name. */
  remark?: string;
}

const succession = (key: string, older: string, remark?: string): Succession => ({ key, names: [key, older], remark });
const unprefixed = (name: string): Succession => ({ key: ELASTIC + name, names: [name, ELASTIC + name] });
const MONTHLY_TYPES = 'monthlyIndex.itemsMonthlyIndexedOverride';

const SUCCESSIONS: readonly Succession[] = [
  succession(
    `${UNOMI}monthly.index.purge.existTime`,
    `${UNOMI}event.purge.existTime`,
    'It still counts months, for events and sessions. From 2.2.0 a month is 30 days, and the old name means days, for events only.',
  ),
  succession(`${UNOMI}mail.server.port`, `${UNOMI}mail.server.post`),
  succession(`${KEYSTORE_PREFIX}keystore.password`, `${KEYSTORE_PREFIX}password`),
  succession(`${KEYSTORE_PREFIX}key.password`, `${KEYSTORE_PREFIX}keypassword`),
  ...['nbShards', 'nbReplicas', 'indexMappingTotalFieldsLimit', 'indexMaxDocValueFieldsSearch'].map((name) =>
    succession(
      `${ELASTIC}rollover.${name}`,
      `${ELASTIC}monthlyIndex.${name}`,
      'Only the migration tool still reads the old key: set it as well while you migrate, if the indices that it builds need this value.',
    ),
  ),
  { key: `${ELASTIC}rollover.indices`, names: [`${ELASTIC}rollover.indices`, MONTHLY_TYPES, ELASTIC + MONTHLY_TYPES] },
  unprefixed(MONTHLY_TYPES),
  ...['bulkActions', 'bulkSize', 'flushInterval', 'concurrentRequests', 'backoffPolicy'].map((name) =>
    unprefixed(`bulkProcessor.${name}`),
  ),
];

/** The setting, where the running server of this release acts on it. */
export function liveSetting(catalog: Catalog, key: string): Setting | undefined {
  const setting = catalog.settings.get(key);
  if (!setting || setting.noEffect) return undefined;
  const isForMigration = setting.readers.length > 0 && setting.readers.every(({ pid }) => pid.endsWith('.migration'));
  return isForMigration && key.includes('.monthlyIndex.') ? undefined : setting;
}

/** A job that passes from one key to another in this upgrade. */
export interface Handover {
  /** Of the old release: the name that decided there. It is `target`'s own where the operator already used that. */
  source: Setting;
  target: Setting;
  /** The old names that no longer do this job. */
  retired: readonly Setting[];
  remark?: string;
}

export function findHandovers(draft: Draft): Handover[] {
  const handovers: Handover[] = [];
  for (const { key, names, remark } of SUCCESSIONS) {
    const target = liveSetting(draft.catalog, key);
    const live = names.flatMap((name) => liveSetting(draft.old.catalog, name) ?? []);
    const retired = live.filter((old) => {
      const later = liveSetting(draft.catalog, old.key);
      return old.key !== key && (!later || later.unit !== old.unit);
    });
    const source =
      live.find((setting) => draft.oldValue(setting.key) !== '') ??
      live.findLast(({ defaultText, readers }) => defaultText !== undefined || readers.length > 0);
    if (target && source && retired.length > 0) handovers.push({ source, target, retired, remark });
  }
  return handovers;
}

/** The setting of the old release that did this key's job, if any did. */
export function predecessorOf(draft: Draft, handovers: readonly Handover[], key: string): Setting | undefined {
  const handover = handovers.find(({ target }) => target.key === key);
  if (handover) return handover.source;
  const isReused = handovers.some(({ retired }) => retired.some((old) => old.key === key));
  return isReused ? undefined : liveSetting(draft.old.catalog, key);
}

/** Whether a key takes over from an older one as soon as it is set, so that setting it changes what the server does. */
export const displacesAnother = (key: string): boolean =>
  key.includes('.purge.') || SUCCESSIONS.some((known) => known.key === key);
