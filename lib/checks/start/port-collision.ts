import { HTTP_PORT, HTTPS_ENABLED, HTTPS_PORT, SSH_PORT, UNOMI } from '../../catalog/keys';
import type { Deployment } from '../../workspace/deployment';
import type { Check, Draft } from '../check';
import { isLocalHost, readNodes } from '../scene/hosts';
import { locate } from '../scene/locate';
import { setTo } from '../scene/mends';
import type { Scene } from '../scene/scene';
import type { Slot } from '../scene/slot';

interface Listener {
  name: string;
  port: number | undefined;
  slot?: Slot;
}

const HAZELCAST_PORT = `${UNOMI}hazelcast.network.port`;

function listenersOf(scene: Scene): Listener[] {
  const own = (name: string, key: string) => ({ name, port: scene.number(key), slot: scene.slot(key) });
  const engine = scene.searchEngine;
  const addresses = scene.slot(`${engine.prefix}addresses`);
  const hasStockJmx = !scene.since('2.4.0') && !scene.resolution.services.has('org.apache.karaf.management');
  const localPorts = new Set(readNodes(addresses.value).flatMap(({ host, port }) => (isLocalHost(host) ? [port] : [])));
  return [
    ...(scene.isOn('org.osgi.service.http.enabled') === false ? [] : [own('HTTP', HTTP_PORT)]),
    ...(scene.isOn(HTTPS_ENABLED) === false ? [] : [own('HTTPS', HTTPS_PORT)]),
    own('SSH', SSH_PORT),
    own('Hazelcast', HAZELCAST_PORT),
    ...(hasStockJmx ? [1099, 44444].map((port) => ({ name: 'JMX', port })) : []),
    ...[...localPorts].map((port) => ({ name: `${engine.name} on localhost`, port, slot: addresses })),
  ];
}

const overlap = (a: string | undefined, b: string | undefined) =>
  a === b || !a || !b || a === '0.0.0.0' || b === '0.0.0.0';

/** Two of a container's ports on one port of the host. */
function* hostPortCollisions({ workspace: { deployment } }: Scene): Iterable<Draft> {
  const byHostPort = new Map<number, Deployment['ports'][number]>();
  for (const port of deployment.format === 'compose' || deployment.format === 'docker-run' ? deployment.ports : []) {
    if (!port.host) continue;
    const first = byHostPort.get(port.host);
    if (!first) byHostPort.set(port.host, port);
    if (!first || first.container === port.container || !overlap(first.hostAddress, port.hostAddress)) continue;
    yield {
      subjects: [`ports:${port.host}`],
      message: `The container’s ports ${first.container} and ${port.container} are both published on port ${port.host} of the host, so Docker does not start it.`,
    };
  }
}

export const portCollision: Check = {
  id: 'port-collision',
  title: 'Colliding ports',
  severity: 'error',
  about:
    'Two of HTTP, HTTPS, SSH, Hazelcast, JMX and a local search engine use one port, or two are published on one port of the host. A warning for Hazelcast, which moves on when it comes second. The mend gives the changed one its default back.',
  *find(scene) {
    yield* hostPortCollisions(scene);
    const listeners = listenersOf(scene);
    for (const [index, second] of listeners.entries()) {
      const first = second.port ? listeners.slice(0, index).find(({ port }) => port === second.port) : undefined;
      if (!first) continue;
      const slots = [first.slot, second.slot]
        .filter((slot) => slot !== undefined)
        .sort((a, b) => Number(b.isSet) - Number(a.isSet));
      const mends = slots.flatMap((slot) => {
        const shipped = scene.shipped(slot.key);
        const isFree = slot.description.type === 'port' && listeners.every(({ port }) => port !== Number(shipped));
        return isFree ? [setTo(slot, shipped, `Move the ${slot.description.label} back to ${shipped}`)] : [];
      });
      yield {
        ...locate(scene, ...slots),
        severity: slots.some(({ key }) => key === HAZELCAST_PORT) ? 'warning' : 'error',
        message: `${first.name} and ${second.name} both use port ${second.port}. Whichever starts second cannot listen there.`,
        mend: mends[0],
      };
    }
  },
};
