import type { Origin } from '../../workspace/origin';
import type { SourceFile } from '../files/file-set';
import { encodingFault } from '../misreadings';
import type { Reading } from '../reading';
import { readYaml } from '../yaml/read-yaml';
import { at, itemsAt, type Tree, textAt } from '../yaml/tree';
import { mergePatch } from './merge-patch';

export interface KubernetesObject {
  kind: string;
  name: string;
  namespace?: string;
  tree: Tree;
  /** Where it was first defined. */
  origin: Origin;
}

export const podTemplateOf = ({ kind, tree }: KubernetesObject): Tree | undefined =>
  kind === 'Pod' ? tree : (at(tree, 'spec', 'template') ?? at(tree, 'spec', 'jobTemplate', 'spec', 'template'));

/** An object without a namespace lands in whichever it is applied to. */
export const inSameNamespace = (a: { namespace?: string }, b: { namespace?: string }): boolean =>
  !a.namespace || !b.namespace || a.namespace === b.namespace;

/** A workload that could not be created as it stands. */
function isPatch(object: KubernetesObject): boolean {
  const template = podTemplateOf(object);
  const containers = itemsAt(template, 'spec', 'containers');
  if (!template) return /^(Deployment|StatefulSet|DaemonSet|)$/.test(object.kind);
  const needsSelector = !/^(Pod|Job|CronJob)$/.test(object.kind);
  return (
    containers.length === 0 ||
    containers.some((each) => !at(each, 'image')) ||
    (needsSelector && !at(object.tree, 'spec', 'selector'))
  );
}

function objectsIn(file: SourceFile, reading: Reading): KubernetesObject[] {
  const fault = file.decoded.encoding === 'windows-1252' && encodingFault(file, 'kubectl');
  if (fault)
    reading.note('misread-bytes', `${fault} Letters beyond ASCII are refused or lost.`, [file.path], {
      file: file.path,
    });
  return readYaml(file)
    .flatMap((document) => (textAt(document, 'kind')?.endsWith('List') ? itemsAt(document, 'items') : [document]))
    .filter((tree) => at(tree, 'kind') ?? at(tree, 'spec'))
    .map((tree) => ({
      kind: textAt(tree, 'kind') ?? '',
      name: textAt(tree, 'metadata', 'name') ?? '',
      namespace: textAt(tree, 'metadata', 'namespace'),
      tree,
      origin: tree.origin,
    }));
}

/** The objects of all files. A later one replaces its namesake, or is merged into it if it is a patch. */
export function readObjects(files: readonly SourceFile[], reading: Reading): KubernetesObject[] {
  const all = files.flatMap((file) => objectsIn(file, reading));
  const hasImage = (object: KubernetesObject) =>
    itemsAt(podTemplateOf(object), 'spec', 'containers').some((each) => at(each, 'image'));
  const rank = (object: KubernetesObject) => (isPatch(object) ? (hasImage(object) ? 1 : 2) : 0);
  const byName = new Map<string, KubernetesObject[]>();
  const workloads: KubernetesObject[] = [];
  for (const object of all.sort((a, b) => rank(a) - rank(b))) {
    const namesakes = byName.get(`${object.kind}/${object.name}`) ?? [];
    const containerNames = itemsAt(podTemplateOf(object), 'spec', 'containers').map((each) => textAt(each, 'name'));
    // A patch for `kubectl patch` need not name its workload.
    const earlier = object.name
      ? namesakes.find((other) => inSameNamespace(other, object))
      : workloads.find((other) =>
          itemsAt(podTemplateOf(other), 'spec', 'containers').some((each) =>
            containerNames.includes(textAt(each, 'name')),
          ),
        );
    if (earlier) earlier.tree = isPatch(object) ? mergePatch(earlier.tree, object.tree) : object.tree;
    else {
      if (isPatch(object)) object.tree = mergePatch(undefined, object.tree);
      byName.set(`${object.kind}/${object.name}`, [...namesakes, object]);
      if (podTemplateOf(object)) workloads.push(object);
    }
  }
  return [...byName.values()].flat();
}
