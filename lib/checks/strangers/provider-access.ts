import { HTTP_PORT, HTTPS_PORT, PUBLIC_ADDRESS } from '../../catalog/keys';
import { admitsEveryone, admitsLocalhost, equivalentPrefix, isLoopback, isPrivate } from '../../ip/classify-range';
import type { RangeList, ValidEntry } from '../../ip/read-range-list';
import { PUBLISHED_KEY } from '../../providers/provider';
import { memoize } from '../../remember/memoize';
import type { Check } from '../check';
import { isIsolated, isLocalHost, readWebAddress } from '../scene/hosts';
import { locate, shown } from '../scene/locate';
import { generate, setTo } from '../scene/mends';
import { type ProviderSlots, providerSlots } from '../scene/provider-slots';
import type { Scene } from '../scene/scene';

const MIN_KEY_LENGTH = 16;
const MIN_DISTINCT_CHARACTERS = 6;

/** Wider than one organisation's servers: beyond a /16 of the internet or of IPv6 a /32, or all of 10.0.0.0/8. */
function isWide({ range }: ValidEntry): boolean {
  const prefix = equivalentPrefix(range);
  if (prefix > (range.family === 4 ? 16 : 32) || isLoopback(range)) return false;
  return !isPrivate(range) || prefix <= 8;
}

const reachOf = memoize(({ valid }: RangeList) => {
  const wide = valid.filter(isWide);
  return {
    wide,
    isPublic: wide.some(({ range }) => !isPrivate(range)),
    hasLoopback: valid.some(({ range }) => admitsLocalhost(range)),
  };
});

const isKnownKey = ({ key }: ProviderSlots) => key?.value === PUBLISHED_KEY || key?.value === '';
const isOpenToStrangers = ({ provider }: ProviderSlots) =>
  !!provider.ipAddresses?.value && reachOf(provider.ipAddresses.value).isPublic;

const publishedKey: Check = {
  id: 'published-provider-key',
  title: 'Published provider key',
  severity: 'warning',
  about:
    'A provider has the key that ships with Unomi, also through an empty value. An error where its addresses take in much of the internet.',
  *find(scene) {
    for (const slots of providerSlots(scene).values()) {
      if (slots.key?.value !== PUBLISHED_KEY) continue;
      const isOpen = isOpenToStrangers(slots);
      yield {
        ...locate(scene, slots.key),
        kind: 'checklist',
        severity: isOpen ? 'error' : 'warning',
        message: `${slots.provider.name} has the key that ships with Unomi, which anybody can look up. ${isOpen ? 'With its wide addresses, strangers' : 'Whoever calls from one of its addresses'} can log in as any visitor and change profiles.`,
        mend: generate(slots.key, 'Generate a key', true),
      };
    }
  },
};

const weakKey: Check = {
  id: 'weak-provider-key',
  title: 'Weak provider key',
  severity: 'warning',
  about: `A provider’s key has fewer than ${MIN_KEY_LENGTH} characters, or fewer than ${MIN_DISTINCT_CHARACTERS} different ones.`,
  *find(scene) {
    for (const { provider, key } of providerSlots(scene).values()) {
      if (!key?.value || (key.value.length >= MIN_KEY_LENGTH && new Set(key.value).size >= MIN_DISTINCT_CHARACTERS))
        continue;
      const message = `The key of ${provider.name} is short or repetitive enough to guess. Use ${MIN_KEY_LENGTH} or more random characters.`;
      yield { ...locate(scene, key), message, mend: generate(key, 'Generate a key') };
    }
  },
};

const wideRange: Check = {
  id: 'wide-range',
  title: 'Very wide range',
  severity: 'warning',
  about:
    'A provider admits a public /16 (IPv6: /32) or more, or a whole private /8. An error where the range is public and the key is published or empty.',
  *find(scene) {
    for (const slots of providerSlots(scene).values()) {
      const { provider, ipAddresses: slot } = slots;
      const list = provider.ipAddresses?.value;
      const { wide = [], isPublic } = list ? reachOf(list) : {};
      const widest = wide.find(({ range }) => admitsEveryone(range)) ?? wide[0];
      if (!slot || !list || !widest) continue;
      const { range, text } = widest;
      const size = admitsEveryone(range)
        ? `every IPv${range.family} address`
        : range.family === 4
          ? `${range.count.toLocaleString('en')} addresses`
          : 'a vast part of IPv6';
      const isOpen = isPublic && isKnownKey(slots);
      const removed = new Set(wide.map(({ index }) => index));
      const rest = list.entries
        .filter(({ index }) => !removed.has(index))
        .map((entry) => entry.text.trim())
        .join(',');
      yield {
        ...locate(scene, slot),
        severity: isOpen ? 'error' : 'warning',
        message: `${provider.name} admits ${size} through ${shown(scene, slot, text.trim()) ?? 'one entry'}, so its key is the only guard${isOpen ? ', and that key is no secret' : ''}. List the servers that send its events.`,
        mend: rest ? setTo(slot, rest, wide.length > 1 ? 'Remove the wide ranges' : 'Remove the range') : undefined,
      };
    }
  },
};

const LISTENING = 'org.ops4j.pax.web.listening.addresses';

/** Signs of a proxy on Unomi's own machine: Unomi listens on loopback only, or is advertised at a port that is not its own. */
function isBehindProxy(scene: Scene): boolean {
  if (isIsolated(scene) || scene.isOn('org.osgi.service.http.checkForwardedHeaders') === true) return false;
  const listening = scene.value(LISTENING);
  if (listening?.split(',').every((host) => isLocalHost(host.trim()))) return true;
  const address = readWebAddress(scene.value(PUBLIC_ADDRESS));
  const port = scene.number(address?.isSecure ? HTTPS_PORT : HTTP_PORT);
  return (
    address !== undefined &&
    port !== undefined &&
    !isLocalHost(address.host) &&
    address.port !== port &&
    [80, 443].includes(address.port)
  );
}

const loopbackBehindProxy: Check = {
  id: 'loopback-behind-proxy',
  title: 'Loopback trusted behind a proxy',
  severity: 'warning',
  about:
    'Unomi checks the socket’s address, so behind a proxy on the same machine every visitor is `127.0.0.1`. An error where the key is published or empty.',
  *find(scene) {
    for (const slots of isBehindProxy(scene) ? providerSlots(scene).values() : []) {
      const { provider, ipAddresses: slot } = slots;
      if (!slot || !provider.ipAddresses?.value || !reachOf(provider.ipAddresses.value).hasLoopback) continue;
      yield {
        ...locate(
          scene,
          slot,
          ...[PUBLIC_ADDRESS, LISTENING].map((key) => scene.slot(key)).filter(({ isSet }) => isSet),
        ),
        kind: 'checklist',
        severity: isKnownKey(slots) ? 'error' : 'warning',
        message: `Unomi seems to stand behind a proxy. If that runs on the same machine, every visitor arrives from loopback, which ${provider.name} trusts${isKnownKey(slots) ? ' with a key that is no secret' : ''}. Have the proxy drop X-Unomi-Peer.`,
      };
    }
  },
};

export const PROVIDER_ACCESS_CHECKS = [publishedKey, weakKey, wideRange, loopbackBehindProxy];
