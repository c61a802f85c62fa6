import { memoize } from '../../remember/memoize';
import type { Reading } from '../reading';
import type { Tree } from '../yaml/tree';
import { type DataEntry, readData } from './read-data';
import { inSameNamespace, type KubernetesObject } from './read-objects';

/** A container, with all that it can refer to. */
export interface ContainerInPod {
  container: Tree;
  template: Tree;
  workload: KubernetesObject;
  objects: readonly KubernetesObject[];
  reading: Reading;
}

const dataOf = memoize(readData);

/** The keys of a ConfigMap or a Secret that the container names; undefined where it was not given. */
export function findData(
  { objects, workload }: ContainerInPod,
  kind: 'ConfigMap' | 'Secret',
  name = '',
): ReadonlyMap<string, DataEntry> | undefined {
  const namesakes = objects.filter(
    (other) => other.kind === kind && other.name === name && inSameNamespace(other, workload),
  );
  const object = namesakes.find((other) => other.namespace === workload.namespace) ?? namesakes[0];
  return object && dataOf(object);
}
