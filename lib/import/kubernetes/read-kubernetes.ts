import { DEFAULT_HOME } from '../../workspace/create-workspace';
import type { PublishedPort } from '../../workspace/deployment';
import { noteCommand } from '../docker/note-command';
import { assignmentOf } from '../partial-text';
import type { Reading } from '../reading';
import { Refusal } from '../refusal';
import type { Server, ServerReader } from '../server';
import { at, entriesAt, itemsAt, textAt, wholeNumber } from '../yaml/tree';
import type { ContainerInPod } from './pod';
import { readContainerEnv } from './read-container-env';
import { readContainerMounts } from './read-container-mounts';
import { readData } from './read-data';
import { inSameNamespace, type KubernetesObject, podTemplateOf, readObjects } from './read-objects';

/** What can be reached from outside the cluster: host ports, and NodePort and LoadBalancer services. */
function publishedPorts({ container, template, workload, objects }: ContainerInPod): PublishedPort[] {
  const own = itemsAt(container, 'ports');
  const services = objects.filter((service) => {
    if (service.kind !== 'Service' || !/^(NodePort|LoadBalancer)$/.test(textAt(service.tree, 'spec', 'type') ?? ''))
      return false;
    const selector = entriesAt(service.tree, 'spec', 'selector');
    return (
      inSameNamespace(service, workload) &&
      selector.length > 0 &&
      selector.every(([key, { text }]) => textAt(template, 'metadata', 'labels', key) === text)
    );
  });
  const viaServices = services.flatMap(({ tree }) =>
    itemsAt(tree, 'spec', 'ports').map((port) => {
      const target = textAt(port, 'targetPort') ?? textAt(port, 'port');
      const named = own.find((other) => textAt(other, 'name') === target);
      return [
        textAt(named, 'containerPort') ?? target,
        textAt(port, textAt(tree, 'spec', 'type') === 'NodePort' ? 'nodePort' : 'port'),
      ];
    }),
  );
  const viaHost = own
    .filter((port) => at(port, 'hostPort'))
    .map((port) => ['containerPort', 'hostPort', 'hostIP'].map((key) => textAt(port, key)));
  return [...viaHost, ...viaServices].flatMap(([inside, outside, hostAddress]) => {
    const port = wholeNumber(inside);
    return port ? [{ container: port, host: wholeNumber(outside), hostAddress }] : [];
  });
}

function readContainer(pod: ContainerInPod, isAlone: boolean): Server {
  const { container, template, workload, reading } = pod;
  const service = textAt(container, 'name') ?? '';
  const fullName = `${workload.name}/${service}`;
  const { kind, name, namespace, tree, origin } = workload;
  const server: Server = {
    name: isAlone && name ? name : fullName,
    aliases: [fullName, name, service, `${namespace}/${name}`],
    variables: [],
    mounts: readContainerMounts(pod),
    deployment: {
      format: 'kubernetes',
      origin,
      service,
      image: textAt(container, 'image'),
      workload: name ? { apiVersion: textAt(tree, 'apiVersion') ?? 'apps/v1', kind, name, namespace } : undefined,
      hostNetwork: textAt(template, 'spec', 'hostNetwork') === 'true' || undefined,
      replicas: wholeNumber(textAt(tree, 'spec', 'replicas')),
      ports: publishedPorts(pod),
    },
    isInactive: kind.endsWith('Job'),
    reading,
  };
  const hook = itemsAt(container, 'lifecycle', 'postStart', 'exec', 'command');
  noteCommand(
    [...itemsAt(container, 'command'), ...itemsAt(container, 'args'), ...hook].map(({ text }) => ` ${text}`).join(''),
    container.origin,
    reading,
  );
  try {
    return { ...server, variables: readContainerEnv(pod) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...server, refusal: error };
  }
}

/** ConfigMaps and Secrets without their workload: keys that are named like files lie in `etc/`, the others are variables. */
function withoutWorkload(objects: readonly KubernetesObject[], reading: Reading): Server[] {
  const holders = objects.filter(({ kind }) => kind === 'ConfigMap' || kind === 'Secret');
  const [first] = holders;
  if (!first) return [];
  const server: Server = {
    name: first.name,
    aliases: ['unomi'],
    variables: [],
    mounts: [],
    deployment: { format: 'kubernetes', origin: first.origin },
    reading,
  };
  for (const holder of holders) {
    for (const [key, { text, bytes, secret, origin, textLine = origin.line }] of readData(holder)) {
      const open = () => [{ below: '', bytes, secret, origin: { ...origin, line: textLine } }];
      if (/^\w+$/.test(key)) server.variables.push(assignmentOf(key, { text, secret }, { origin, channel: 'envFrom' }));
      else
        server.mounts.push({
          target: `${DEFAULT_HOME}/etc/${key}`,
          source: `${holder.kind} ${holder.name}`,
          origin,
          isCopy: true,
          open,
        });
    }
  }
  reading.notices.add('No workload was given, so every key of the ConfigMaps and Secrets is taken to reach Unomi.');
  return [server];
}

export const readServers: ServerReader = (files, reading) => {
  const objects = readObjects(files, reading);
  for (const file of files) reading.used.set(file, 'Kubernetes manifest');
  const kustomization = reading.files.given.find(({ name }) => /^kustomization\.ya?ml$/.test(name));
  if (kustomization) {
    const message = `${kustomization.path} is not applied: all manifests and patches are read together. Give the output of kubectl kustomize instead.`;
    reading.note('not-understood', message, [kustomization.path], { file: kustomization.path });
  }
  const servers = objects.flatMap((workload) => {
    const template = podTemplateOf(workload);
    const containers = itemsAt(template, 'spec', 'containers');
    return containers.flatMap((container) =>
      template
        ? [readContainer({ container, template, workload, objects, reading: reading.fork() }, containers.length === 1)]
        : [],
    );
  });
  return servers.length > 0 ? servers : withoutWorkload(objects, reading.fork());
};
