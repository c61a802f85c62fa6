import { UNOMI } from '../catalog/keys';
import { setSetting } from '../edit/set-setting';
import type { Workspace } from '../workspace/workspace';
import type { Draft } from './draft';
import { findPlaces } from './places';

const NODE_ID = `${UNOMI}cluster.nodeId`;
const MEMBERS = `${UNOMI}hazelcast.tcp-ip.members`;
const LOOPBACK = /^(localhost|127\.[\d.]+|\[?::1\]?)(:\d+)?$/;

function hasPeers(draft: Draft): boolean {
  const { replicas = 1, otherNodes } = draft.source.deployment;
  const members = (draft.oldValue(MEMBERS) ?? '').split(',').filter((member) => member.trim() !== '');
  return (
    replicas > 1 || otherNodes.length > 0 || members.length > 1 || members.some((one) => !LOOPBACK.test(one.trim()))
  );
}

/** A name that the input itself shows to be this node's alone. */
function nameOfNode({ deployment: { service, replicas = 1, otherNodes, workload } }: Workspace): string | undefined {
  if (replicas > 1 || otherNodes.length === 0) return undefined;
  const name = workload?.name ?? service;
  return otherNodes.some((other) => other.name === name) ? undefined : name;
}

/** Without Hazelcast, nodes find each other through their records in Elasticsearch, one for each id. */
export function giveNodeId(draft: Draft): void {
  const setting = draft.catalog.settings.get(NODE_ID);
  if (!setting || draft.old.catalog.settings.has(NODE_ID)) return;
  if (draft.newValue(NODE_ID) !== draft.newDefault(NODE_ID) && draft.newValue(NODE_ID) !== null) return;
  const rule = `${draft.to} has no Hazelcast. Each node needs its own ${NODE_ID} (${setting.variable}) instead: nodes that share one overwrite each other’s record.`;
  if (!hasPeers(draft)) {
    draft.record({ kind: 'server', key: NODE_ID, message: `${rule} A single node can keep the default.` });
    return;
  }
  const name = nameOfNode(draft.source);
  if (name !== undefined) draft.workspace = setSetting(draft.workspace, NODE_ID, name).workspace;
  const advice =
    name !== undefined
      ? 'This one is named after its service.'
      : draft.source.deployment.workload
        ? `Fill ${setting.variable} from each pod’s name, with a fieldRef to metadata.name.`
        : 'This configuration is part of a cluster, so give every node another one.';
  const after = findPlaces(draft.workspace, setting);
  draft.record({
    kind: 'meaning',
    key: NODE_ID,
    message: `${rule} ${advice}`,
    after,
    needsDecision: name === undefined,
  });
}
