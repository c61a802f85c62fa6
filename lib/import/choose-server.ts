import { loadCatalog, NEWEST_RELEASE } from '../catalog/load-catalog';
import { looksSecret } from '../catalog/looks-secret';
import { DEFAULT_HOME } from '../workspace/create-workspace';
import { mentionsUnomi, readImageName } from './docker/unomi-image';
import type { NodeChoice } from './import-result';
import { Refusal } from './refusal';
import type { Server } from './server';

const COMPANION =
  /(^|[-_./])(ui|dashboard|client|proxy|exporter|frontend|tracker|sdk|init|backup|elasticsearch|opensearch|kibana|nginx|httpd|traefik|busybox|curl|jahia|jahia-ee)($|[-_.])/i;
/** Only a server has a use for these. A client may well have its password or a provider's key. */
const SERVER_VARIABLE =
  /^(UNOMI_(ELASTICSEARCH|OPENSEARCH|HAZELCAST|CLUSTER|LOGS|PROFILE|SCRIPTING|AUTO)_|UNOMI_THIRDPARTY_\w+_IPADDRESSES|KARAF_OPTS$|ORG_APACHE_UNOMI_)/;

const isSetting = (name: string) =>
  name.startsWith('UNOMI_') &&
  !looksSecret(name) &&
  [...loadCatalog(NEWEST_RELEASE).settings.values()].some(({ variable }) => variable === name);

/** 4 and more is certain; 1 is no more than a name, or a variable that Unomi reads. */
function likelihood({ name, aliases, deployment, build, variables, mounts, reading }: Server): number {
  const images = [deployment.image, build?.baseImage].flatMap((image) => (image ? readImageName(image).name : []));
  const isNamed = [name, ...aliases].some((each) => mentionsUnomi(each) && !COMPANION.test(each));
  if (images.some((image) => /^(unomi|jcustomer)$/.test(image)) || build?.version) return 4;
  if (images.some((image) => COMPANION.test(image))) return 0;
  const isConfigured =
    variables.some((variable) => SERVER_VARIABLE.test(variable.name)) ||
    mounts.some(
      ({ target }) => target.startsWith(DEFAULT_HOME) || /\/(unomi\.custom|org\.apache\.unomi)\.[^/]+$/.test(target),
    );
  const isOurs = deployment.origin && reading.files.at(deployment.origin.file)?.isOurs;
  const score = (images.some(mentionsUnomi) ? 2 : 0) + (isConfigured || isOurs ? 2 : 0) + (isNamed ? 1 : 0);
  return score || Number(variables.some((variable) => isSetting(variable.name)));
}

export const choiceOf = ({ name, deployment }: Server): NodeChoice => ({ name, image: deployment.image });

/** Gives namesakes, such as one workload in two namespaces, names that tell them apart. */
function nameApart(servers: readonly Server[]): void {
  const counts = new Map<string, number>();
  for (const server of servers) {
    const count = (counts.get(server.name) ?? 0) + 1;
    counts.set(server.name, count);
    if (count > 1) server.name = `${server.name}#${count}`;
  }
}

/** The servers that are Unomi, those that start by themselves first, and the one to read. */
export function chooseServer(
  servers: readonly Server[],
  wanted: string | undefined,
): { nodes: Server[]; chosen?: Server } {
  nameApart(servers);
  const scores = new Map(servers.map((server) => [server, likelihood(server)]));
  const best = [...scores.values()].reduce((a, b) => Math.max(a, b), 0);
  const likely = servers.filter((server) => (scores.get(server) ?? 0) >= (best >= 4 ? 3 : best >= 2 ? 2 : 1));
  const [only] = servers;
  const isLoneFragment =
    servers.length === 1 &&
    only &&
    (!only.deployment.image ||
      only.deployment.format === 'dockerfile' ||
      only.variables.some(({ name }) => name === 'UNOMI_ROOT_PASSWORD'));
  const nodes = (likely.length === 0 && isLoneFragment ? [only] : likely).sort(
    (a, b) => Number(a.isInactive ?? false) - Number(b.isInactive ?? false),
  );
  if (wanted === undefined) return { nodes, chosen: nodes[0] };
  const chosen =
    servers.find(({ name }) => name === wanted) ??
    [...nodes, ...servers].find(({ aliases }) => aliases.includes(wanted));
  if (chosen) return { nodes: nodes.includes(chosen) ? nodes : [chosen, ...nodes], chosen };
  const names = (nodes.length > 0 ? nodes : servers).map(({ name }) => name).join(', ');
  throw new Refusal(
    `There is no service or container "${wanted}". The input has: ${names}.`,
    undefined,
    servers.map(choiceOf),
  );
}
