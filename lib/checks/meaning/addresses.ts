import { HTTP_PORT, HTTPS_PORT, INTERNAL_ADDRESS, PUBLIC_ADDRESS, SSH_PORT } from '../../catalog/keys';
import type { Check } from '../check';
import { isIsolated, isLocalHost, readWebAddress } from '../scene/hosts';
import { locate, shown } from '../scene/locate';
import { setTo } from '../scene/mends';

const addressPort: Check = {
  id: 'address-port',
  title: 'Address with another port',
  severity: 'warning',
  about:
    'The public or internal address names a port that Unomi neither listens on nor is published at. Ports 80 and 443 are taken for a proxy’s. The mend writes the right port.',
  *find(scene) {
    for (const slot of [scene.slot(PUBLIC_ADDRESS), scene.slot(INTERNAL_ADDRESS)]) {
      const address = readWebAddress(slot.value);
      if (!address || address.port === 80 || address.port === 443) continue;
      const listener = scene.slot(address.isSecure ? HTTPS_PORT : HTTP_PORT);
      const port = scene.number(listener.key);
      if (!port || port < 1 || port > 65535) continue;
      const published = scene.workspace.deployment.ports.flatMap(({ container, host }) =>
        container === port && host ? [host] : [],
      );
      if (address.port === port || published.includes(address.port)) continue;
      const mended = address.withPort(published[0] ?? port);
      const proxy = isLocalHost(address.host) ? '' : ' Unless a proxy answers there, callers reach nothing.';
      const own = locate(scene, slot);
      yield {
        ...locate(scene, slot, listener),
        ...(own.file && { file: own.file, line: own.line }),
        message: `The ${slot.description.label.toLowerCase()} says port ${address.port}, but the ${listener.description.label} is ${port}.${proxy}`,
        mend: setTo(slot, mended, `Use ${shown(scene, slot, mended) ?? `port ${published[0] ?? port}`}`, !slot.isSet),
      };
    }
  },
};

const publishedPort: Check = {
  id: 'published-port',
  title: 'Container exposes the old port',
  severity: 'warning',
  about: 'A listener has moved, but the container still publishes its default port and not the new one.',
  *find(scene) {
    const exposed = new Set(scene.workspace.deployment.ports.map(({ container }) => container));
    if (exposed.size === 0 || !isIsolated(scene)) return;
    const keys = [HTTP_PORT, HTTPS_PORT, SSH_PORT];
    for (const key of keys) {
      const [port, old] = [scene.number(key), Number(scene.shipped(key))];
      if (!port || exposed.has(port) || !exposed.has(old) || keys.some((other) => scene.number(other) === old))
        continue;
      const slot = scene.slot(key);
      const message = `The ${slot.description.label} is ${port}, but the container exposes ${old}, where nothing listens. Change the deployment’s ports too.`;
      yield { ...locate(scene, slot), message };
    }
  },
};

export const ADDRESS_CHECKS = [addressPort, publishedPort];
