import type { Family } from '../ip/ip-range';
import { block, braces, comment, fileText, type Lines, paragraphs } from './config-text';
import type { HostPort } from './host-ports';
import type { FirewallPlan, Gate } from './plan-firewall';
import { AUDIENCE_LABELS, GROUPS, type Group } from './read-audiences';
import { asOneWord } from './read-networks';

const TABLE = 'table inet unomi';
const FAMILIES = [4, 6] as const;

const protocolOf = (family: Family | undefined) => (family === 6 ? 'ip6' : 'ip');
const chainOf = ({ kind }: Gate) => `to_${kind}`;

const setsOf = ({ networks }: FirewallPlan, group: Group) =>
  FAMILIES.map((family) => ({
    family,
    name: `${group}_v${family}`,
    elements: networks[group].filter((network) => network.family === family).map(asOneWord),
  })).filter(({ elements }) => elements.length > 0);

function setDefinitions(plan: FirewallPlan, group: Group, mask?: string): Lines[] {
  return setsOf(plan, group).map(({ family, name, elements }) => [
    `# ${AUDIENCE_LABELS[group]}`,
    braces(`set ${name}`, [
      `type ipv${family}_addr`,
      'flags interval',
      block(
        'elements = {',
        elements.map((element) => `${mask ?? element},`),
        '}',
      ),
    ]),
  ]);
}

function gateChain(plan: FirewallPlan, gate: Gate): Lines {
  if (gate.audiences.includes('world')) return braces(`chain ${chainOf(gate)}`, 'accept');
  const sets = GROUPS.filter((group) => gate.audiences.includes(group)).flatMap((group) => setsOf(plan, group));
  const accepts = sets.map(({ family, name }) => `${protocolOf(family)} saddr @${name} accept`);
  return braces(`chain ${chainOf(gate)}`, [accepts, 'counter drop']);
}

/** One rule for each host port. Packets that none of them matches pass untouched. */
function hookedChain(hook: string, gates: readonly Gate[], exemptions: Lines, match: (place: HostPort) => string) {
  const rules = gates.flatMap((gate) =>
    gate.hostPorts.map((place) => `${match(place)} jump ${chainOf(gate)} comment "${gate.label}"`),
  );
  return braces(`chain ${hook}`, [
    `type filter hook ${hook} priority -1; policy accept;`,
    exemptions,
    [...new Set(rules)],
  ]);
}

const destination = ({ address }: HostPort, prefix = '') =>
  address ? `${prefix}${protocolOf(address.family)} daddr ${address.name} ` : '';

/** A table of its own, which a second load replaces in one step. For a preview, `mask` stands for each caller. */
export function writeNftables(plan: FirewallPlan, mask?: string): string {
  const gates = plan.gates.filter(({ hostPorts }) => hostPorts.length > 0);
  const groups = GROUPS.filter((group) => gates.some(({ audiences }) => audiences.includes(group)));
  const kinds = new Map(gates.map((gate) => [gate.kind, gate]));
  const replies = 'ct direction reply accept';
  const input = hookedChain(
    'input',
    gates,
    ['iifname "lo" accept', replies],
    (place) => `${destination(place)}tcp dport ${place.port}`,
  );
  // Beside a Unomi that runs on the host, the search engine may still be a container.
  const forwarded = gates.filter(({ kind }) => plan.isBehindNat || kind.startsWith('search'));
  const forward = hookedChain(
    'forward',
    forwarded,
    replies,
    (place) =>
      `meta l4proto tcp ct status dnat ${destination(place, 'ct original ')}ct original proto-dst ${place.port}`,
  );
  return fileText(
    [
      '#!/usr/sbin/nft -f',
      comment(`Who may reach the ports of Apache Unomi ${plan.release}.`),
      '# Other ports are untouched. What another table drops stays dropped.',
    ],
    ['# Declared, then deleted, so that the file can be loaded again.', TABLE, `delete ${TABLE}`],
    braces(
      TABLE,
      paragraphs(
        ...groups.flatMap((group) => setDefinitions(plan, group, mask)),
        ...[...kinds.values()].map((gate) => gateChain(plan, gate)),
        forwarded.length > 0 && [
          '# Docker forwards a published port past the input chain, to a',
          '# new destination. These match the port that was asked for.',
          forward,
        ],
        [plan.isBehindNat && '# What docker-proxy relays, such as IPv6, does arrive here.', input],
      ),
    ),
  );
}
