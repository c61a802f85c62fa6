import { memoize } from '../remember/memoize';
import type { Workspace } from '../workspace/workspace';
import { arePortsAssumed, type HostPort, hostPortsOf, isBehindNat, isLoopbackOnly, PORTS_ASSUMED } from './host-ports';
import { allListeners, type Listener } from './listeners';
import { type Audience, GROUPS, type Group, readAudiences } from './read-audiences';
import { holdsEveryone, type Network } from './read-networks';
import { attempt, type Outcome, refuse } from './refusal';
import { searchPorts } from './search-ports';

/** One port, and who may reach it besides the host itself. */
export interface Gate {
  /** Names its chain. Gates of one kind admit the same callers. */
  kind: Listener['kind'] | 'search' | 'search_transport';
  label: string;
  /** Inside the container, where there is one. */
  port: number;
  subject: string;
  /** What the rules match. Empty where the port is not open on this host, and `absence` says why. */
  hostPorts: HostPort[];
  absence?: 'not published' | 'on another host';
  /** Its rules are written all the same, in case that changes. */
  isLoopbackOnly?: boolean;
  audiences: Audience[];
}

export interface FirewallPlan {
  release: string;
  /** Callers arrive through a container engine's address translation. */
  isBehindNat: boolean;
  networks: Record<Group, Network[]>;
  gates: Gate[];
  notices: string[];
}

const WEB: Audience[] = ['clients', 'admins', 'cluster'];
const AUDIENCES: Readonly<Record<Gate['kind'], Audience[]>> = {
  http: WEB,
  https: WEB,
  ssh: ['admins'],
  jmx: ['admins'],
  hazelcast: ['cluster'],
  // It asks for no password, so it is for tunnels only.
  debugger: [],
  search: ['cluster', 'search'],
  search_transport: ['search'],
};
const HOST_SSH_PORT = 22;
const SEARCH_TRANSPORT_PORT = 9300;

function unomiGates(workspace: Workspace): Gate[] {
  return allListeners(workspace).map((listener) => {
    const hostPorts = hostPortsOf(workspace, listener);
    const audiences = AUDIENCES[listener.kind];
    const isOpen = workspace.perimeter?.openToWorld && audiences === WEB;
    const absence = hostPorts.length === 0 ? 'not published' : undefined;
    return {
      ...listener,
      hostPorts,
      absence,
      isLoopbackOnly: isLoopbackOnly(workspace, listener),
      audiences: isOpen ? ['world', ...audiences] : audiences,
    };
  });
}

function searchGates(workspace: Workspace, hasPeers: boolean, notices: string[]): Gate[] {
  const { guardSearch } = workspace.perimeter ?? {};
  const found = attempt(() => searchPorts(workspace));
  if (found.refusal !== undefined) {
    if (guardSearch) refuse(found.refusal, found.subject);
    if (guardSearch === undefined) notices.push(`The search engine’s port is left out. ${found.refusal}`);
    return [];
  }
  const gate = (kind: Gate['kind'], label: string, port: number, isHere: boolean): Gate => ({
    kind,
    label,
    port,
    subject: found.subject,
    hostPorts: isHere ? [{ port }] : [],
    absence: isHere ? undefined : 'on another host',
    audiences: AUDIENCES[kind],
  });
  const gates = found.ports.map(({ port, isLocal }) => gate('search', found.label, port, guardSearch ?? isLocal));
  // No setting of Unomi tells who needs the transport port, so it is left alone until the operator has named them.
  if (!hasPeers || gates.every(({ absence }) => absence)) return gates;
  return [...gates, gate('search_transport', `${found.label} transport`, SEARCH_TRANSPORT_PORT, true)];
}

function checkPorts(gates: readonly Gate[]): void {
  const seen: { gate: Gate; place: HostPort }[] = [];
  for (const gate of gates) {
    for (const place of gate.hostPorts) {
      const { port, address } = place;
      if (port === HOST_SSH_PORT) {
        refuse(
          `${gate.label} (${gate.subject}) has port 22 on the host. A rule for it could lock you out, so move it.`,
          gate.subject,
        );
      }
      if (address && !address.family) refuse(`Port ${port} is published on a host name. Publish it on an IP address.`);
      const rival = seen.find(
        (other) =>
          other.gate !== gate &&
          other.place.port === port &&
          (!address || !other.place.address || other.place.address.name === address.name),
      );
      if (rival) refuse(`${rival.gate.subject} and ${gate.subject} both come to port ${port}. Move one.`, gate.subject);
      seen.push({ gate, place });
    }
  }
}

function deploymentNotices({ deployment }: Workspace, gates: readonly Gate[]): string[] {
  if (!isBehindNat(deployment)) return [];
  const notices = [
    arePortsAssumed(deployment) && PORTS_ASSUMED,
    deployment.format === 'kubernetes'
      ? 'In Kubernetes these rules guard only host ports. Traffic to a Service or a pod needs a NetworkPolicy.'
      : gates.every(({ absence }) => absence) &&
        'The container publishes none of Unomi’s ports, so there is nothing to filter.',
    deployment.otherNodes.length > 0 &&
      'The input has further Unomi containers. These rules guard only this one’s ports.',
  ];
  return notices.filter((notice) => notice !== false);
}

function buildPlan(workspace: Workspace): FirewallPlan {
  const notices: string[] = [];
  const own = unomiGates(workspace);
  const networks = readAudiences(workspace, notices);
  const gates = [...own, ...searchGates(workspace, networks.search.length > 0, notices)];
  checkPorts(gates);
  if (workspace.perimeter?.openToWorld) {
    notices.push('The admin API shares the web ports, so with these open to the world its password is its only guard.');
  }
  return {
    release: workspace.release,
    isBehindNat: isBehindNat(workspace.deployment),
    networks,
    gates,
    notices: [...deploymentNotices(workspace, gates), ...notices],
  };
}

export const planFirewall = memoize(
  (workspace: Workspace): Outcome<FirewallPlan> => attempt(() => buildPlan(workspace)),
);

/** `unlisted`: the gate is meant for this group, but the group has no address yet. */
export type Access = 'open' | 'unlisted' | 'closed';

export function accessOf({ networks }: FirewallPlan, gate: Gate, audience: Audience): Access {
  const { audiences } = gate;
  if (gate.isLoopbackOnly) return 'closed';
  if (audiences.includes('world')) return 'open';
  const groups = GROUPS.filter((group) => audiences.includes(group));
  if (groups.some((group) => networks[group].some(holdsEveryone))) return 'open';
  if (audience === 'world' || !groups.includes(audience)) return 'closed';
  return networks[audience].length > 0 ? 'open' : 'unlisted';
}
