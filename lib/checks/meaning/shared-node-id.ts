import { UNOMI } from '../../catalog/keys';
import { listJvmOptions } from '../../resolve/jvm-options';
import type { Assignment } from '../../workspace/assignment';
import type { Check } from '../check';
import { locate } from '../scene/locate';
import { setTo } from '../scene/mends';
import type { Scene } from '../scene/scene';

const NODE_ID = `${UNOMI}cluster.nodeId`;
const EFFECT = 'so they overwrite each other’s record and the cluster sees one node';

/** Another service's id, as far as its variables tell. */
function nodeIdOf(scene: Scene, assignments: readonly Assignment[]): string | null {
  const variables = new Map(assignments.map((variable) => [variable.name, variable]));
  const option = listJvmOptions(variables, [], false).findLast(({ name }) => name === NODE_ID);
  const given = option ?? variables.get('UNOMI_CLUSTER_NODEID') ?? variables.get('*');
  return given && given.value !== '' ? given.value : scene.shipped(NODE_ID);
}

export const sharedNodeId: Check = {
  id: 'shared-node-id',
  title: 'Nodes that share an id',
  severity: 'warning',
  about:
    'From 3.0.0, replicas or several services have the same `cluster.nodeId`. For services, the mend uses the service’s name.',
  *find(scene) {
    const slot = scene.slot(NODE_ID);
    const { replicas = 1, otherNodes, service, format } = scene.workspace.deployment;
    if (slot.value === null || slot.written?.steps.some(({ name, used }) => used && name === 'env:HOSTNAME')) return;
    const twins = otherNodes.filter(({ variables }) => nodeIdOf(scene, variables) === slot.value);
    if (replicas > 1) {
      const how =
        format === 'kubernetes'
          ? 'Fill UNOMI_CLUSTER_NODEID from the pod’s name, with a fieldRef to metadata.name.'
          : 'Set it to ${env:HOSTNAME} in the override file.';
      yield { ...locate(scene, slot), message: `All ${replicas} replicas have the same node id, ${EFFECT}. ${how}` };
    } else if (twins.length > 0) {
      const isFree = service && otherNodes.every(({ variables }) => nodeIdOf(scene, variables) !== service);
      yield {
        ...locate(scene, slot),
        message: `This node has the same id as ${twins.map(({ name }) => name).join(', ')}, ${EFFECT}.`,
        mend: isFree ? setTo(slot, service, `Use ${service}`, true) : undefined,
      };
    }
  },
};
