import type { Catalog, Setting } from '../catalog/catalog';
import { loadCatalog } from '../catalog/load-catalog';
import { memoize } from '../remember/memoize';
import { allValues, type Located, readersOf, receiversOf } from '../resolve/receivers';
import type { Resolution, ResolvedValue } from '../resolve/resolution';
import { resolve } from '../resolve/resolve';
import { findSecrets } from '../secrets/find-secrets';
import { placeText } from '../workspace/place-text';
import type { Inputs } from '../workspace/workspace';

// A slip can put a secret where no name marks it as one. These rules say what is therefore not repeated.

const LONG_WORD = /^[^.:]{12,}$/;

/** A long word with no dot or colon is no attempt at an address, but may be a provider's key on the wrong line. */
export const keysAmongAddresses = (addresses: string): string[] =>
  addresses
    .split(',')
    .flatMap((entry) => [entry, ...entry.split(/[\s;]+/)])
    .flatMap((word) => (LONG_WORD.test(word) && word.trim()) || []);

export const isAddressList = (key: string): boolean => key.endsWith('.ipAddresses');

const NAME_LIKE = /^(-D|\W{0,3}|\xef\xbb\xbf)[A-Za-z][\w-]*(\.[\w-]+){2,}$|unomi/i;

/**
 * A bare word may be the rest of a password that was wrapped, so only what is clearly a name counts as one. Base64's
 * padding is no value, and in `users.properties` the roles follow the rest after a comma.
 */
export const mayBeWrappedSecret = ({ key, winner: { text } }: ResolvedValue): boolean =>
  (text === '' || text === '=' || key.includes(',') || !/[a-z]/i.test(key)) && !NAME_LIKE.test(key);

const secretSettings = memoize(({ settings }: Catalog) =>
  [...settings.values()].filter(({ type }) => type === 'secret'),
);

/** The setting whose line lacks its `=`, so that its secret has become the end of the key. */
export const settingWithGluedSecret = (catalog: Catalog, { key, winner }: ResolvedValue): Setting | undefined =>
  winner.text === '' ? secretSettings(catalog).find((setting) => key.startsWith(setting.key)) : undefined;

/** Whether a line's key is no name that the release or another value knows, and may hold a secret. */
export function keyMayBeSecret(resolution: Resolution, { pid, value }: Located): boolean {
  const { key, winner } = value;
  if (winner.layer !== 'operator-file' && winner.layer !== 'defaults') return false;
  // A workspace's own catalogue takes every line of imported defaults for a setting.
  const shipped = loadCatalog(resolution.catalog.release);
  if (!mayBeWrappedSecret(value) && !settingWithGluedSecret(shipped, value)) return false;
  if (shipped.files.get(winner.file ?? '')?.some((entry) => entry.key === key)) return false;
  return pid !== undefined || (!shipped.settings.has(key) && readersOf(resolution, key).length === 0);
}

const misplacedKeys = memoize(
  (resolution: Resolution) =>
    new Set(
      allValues(resolution).flatMap(({ value: { key, value } }) =>
        value && isAddressList(key) ? keysAmongAddresses(value) : [],
      ),
    ),
);

/** Whether a text holds what may be a key among a provider's addresses: that list does, and whatever feeds it. */
export function holdsMisplacedKey(resolution: Resolution, text: string | null | undefined): boolean {
  const keys = misplacedKeys(resolution);
  return keys.size > 0 && keysAmongAddresses(text ?? '').some((word) => keys.has(word));
}

/** Where such slips stand, in words that repeat none of them. They stay in a workspace that is saved without secrets. */
export function placesOfMisplacedSecrets(inputs: Inputs): string[] {
  const resolution = resolve(inputs);
  return allValues(resolution).flatMap((located) => {
    const { key, value, winner } = located.value;
    if (keyMayBeSecret(resolution, located)) return placeText(winner);
    const holdsKey = isAddressList(key) && keysAmongAddresses(value ?? '').length > 0;
    // A setting that a service takes is named there.
    const isLast = holdsKey && (located.pid !== undefined || receiversOf(resolution, key).length === 0);
    return isLast && !findSecrets(inputs).value(located.pid, key) ? key : [];
  });
}
