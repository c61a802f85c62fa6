import { hostPortCause, valueFault } from '../../catalog/value-problem';
import { type Check, labelled } from '../check';
import type { Mend } from '../finding';
import { miswritingOf } from '../meaning/miswritten-value';
import { isEveryInterface, isIsolated, isLocalHost, readNodes } from '../scene/hosts';
import { locate, shown } from '../scene/locate';
import { setTo } from '../scene/mends';
import type { Scene } from '../scene/scene';
import type { Slot } from '../scene/slot';

const addressesOf = (scene: Scene) => scene.slot(`${scene.searchEngine.prefix}addresses`);

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** An address in any of the forms that people paste. A path has no place in Unomi's settings, so it has no reading. */
function readLoosely(entry: string) {
  const match = /^(?:(https?):\/\/)?(?:([^:@/]*)(?::(.*))?@)?([\w.-]+)(?::(\d+))?\/?$/i.exec(entry);
  if (!match) return undefined;
  const [, scheme, user, password, host, port] = match;
  const isSecure = scheme === undefined ? undefined : scheme.toLowerCase() === 'https';
  return { address: `${host}:${port ?? (isSecure ? 443 : 9200)}`, isSecure, user, password };
}

function mendAddresses(scene: Scene, slot: Slot, text: string): Mend | undefined {
  const entries = text.split(/[\s,;]+/).filter(Boolean);
  const nodes = entries.flatMap((entry) => readLoosely(entry) ?? []);
  const schemes = new Set(nodes.flatMap(({ isSecure }) => isSecure ?? []));
  if (nodes.length === 0 || nodes.length < entries.length || schemes.size > 1) return undefined;
  if (nodes.some(({ address }) => hostPortCause(address))) return undefined;

  const { prefix } = scene.searchEngine;
  const addresses = nodes.map(({ address }) => address).join(',');
  const [isSecure] = schemes;
  const { user, password } = nodes.find((node) => node.user) ?? {};
  const changesTls = isSecure !== undefined && isSecure !== scene.isOn(`${prefix}sslEnable`);
  const tls = isSecure ? ' with TLS' : changesTls ? ' without TLS' : '';
  return {
    label: `Use ${shown(scene, slot, addresses) ?? 'host:port'}${tls}${user ? ', and move the login' : ''}`,
    apply(workspace) {
      let edited = slot.set(workspace, addresses);
      if (changesTls) edited = scene.slot(`${prefix}sslEnable`).set(edited, String(isSecure));
      if (user) edited = scene.slot(`${prefix}username`).set(edited, decode(user));
      return password ? scene.slot(`${prefix}password`).set(edited, decode(password)) : edited;
    },
  };
}

const searchAddress: Check = {
  id: 'search-address',
  title: 'Search engine address is not host:port',
  severity: 'error',
  about: 'An address has a scheme, a login, a path or no port. The mend splits a URL into host, port, TLS and login.',
  *find(scene) {
    const slot = addressesOf(scene);
    const fault = slot.value && !miswritingOf(slot) ? valueFault(slot.description, slot.value) : undefined;
    if (!fault || !slot.value) return;
    const message = labelled(scene.searchEngine.name, fault.message);
    yield { ...locate(scene, slot), message, mend: mendAddresses(scene, slot, slot.value) };
  },
};

const transportPort: Check = {
  id: 'search-transport-port',
  title: 'Search engine port 9300',
  severity: 'error',
  about: 'Unomi speaks only HTTP, which the transport port does not. The mend changes it to 9200.',
  *find(scene) {
    const slot = addressesOf(scene);
    const mended = slot.value?.replace(/:9300(?=\/?\s*(,|$))/g, ':9200');
    if (mended === undefined || mended === slot.value) return;
    const message = `9300 is the port on which ${scene.searchEngine.name} nodes talk to each other. Unomi needs the HTTP port, usually 9200, and will not start.`;
    yield { ...locate(scene, slot), message, mend: setTo(slot, mended, 'Use port 9200') };
  },
};

/** 9243 is the HTTPS port of Elastic's hosted service. */
const TLS_PORTS = [443, 9243];

const tlsPort: Check = {
  id: 'search-tls-port',
  title: 'HTTPS port without TLS',
  severity: 'warning',
  about: 'An address has port 443 or 9243, but TLS is off, and the port does not switch it on. The mend does.',
  *find(scene) {
    const { name, prefix } = scene.searchEngine;
    const [slot, tls] = [addressesOf(scene), scene.slot(`${prefix}sslEnable`)];
    const node = readNodes(slot.value).find(({ port }) => TLS_PORTS.includes(port));
    if (!node || scene.isOn(tls.key) !== false) return;
    const message = `Port ${node.port} usually speaks HTTPS, but TLS is off, so Unomi calls ${name} in plain HTTP and is unlikely to start.`;
    yield { ...locate(scene, tls, slot), message, mend: setTo(tls, 'true', 'Use TLS') };
  },
};

const localInContainer: Check = {
  id: 'search-on-localhost',
  title: 'Search engine on localhost in a container',
  severity: 'error',
  about:
    'In a container, `localhost` is the container itself. A warning where a sidecar or a later `docker run` may make it right.',
  *find(scene) {
    const slot = addressesOf(scene);
    const isLocal = readNodes(slot.value).some(({ host }) => isLocalHost(host) || isEveryInterface(host));
    if (!isLocal || !isIsolated(scene)) return;
    const { format, image, origin } = scene.workspace.deployment;
    const { name } = scene.searchEngine;
    const unless = format === 'kubernetes' ? ` unless ${name} runs in the same pod` : '';
    yield {
      ...locate(scene, slot),
      severity: image === undefined || format === 'kubernetes' || format === 'dockerfile' ? 'warning' : 'error',
      kind: slot.isSet || origin || image ? 'mistake' : 'checklist',
      message: `In a container, localhost is the container itself, so Unomi finds no ${name} and will not start${unless}. Name its service or host.`,
    };
  },
};

const indexPrefix: Check = {
  id: 'index-prefix',
  title: 'Unusable index prefix',
  severity: 'error',
  about: 'The prefix holds a character that no index name may have. A warning for capitals, which the mend lowers.',
  *find(scene) {
    const slot = scene.slot(`${scene.searchEngine.prefix}index.prefix`);
    const { value } = slot;
    if (!value || miswritingOf(slot)) return;
    if (/[\\/*?"<>|\s,#:]|^[-_+]/.test(value)) {
      const message =
        'An index name cannot start with - _ + or hold a space or any of \\ / * ? " < > | , # : so Unomi cannot create its indices.';
      yield { ...locate(scene, slot), message };
    } else if (value !== value.toLowerCase()) {
      const message =
        'Unomi lowers the index prefix in index names but not in patterns and aliases, so some queries find nothing.';
      yield {
        ...locate(scene, slot),
        severity: 'warning',
        message,
        mend: setTo(slot, value.toLowerCase(), 'Use lower case'),
      };
    }
  },
};

export const SEARCH_ADDRESS_CHECKS = [searchAddress, transportPort, tlsPort, localInContainer, indexPrefix];
