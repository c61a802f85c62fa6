import { quoteShell } from '../../accounts/shell-command';
import type { Workspace } from '../../workspace/workspace';
import { exportEtcFile, serverPathOf } from '../etc-files';
import type { Exporter } from '../export-result';
import { textFile } from '../exported-file';
import { imageNotices, upgradedImage } from '../image-notices';
import { type DataObject, dataFile } from '../kubernetes-data';
import { type EnvironmentPlan, planEnvironment } from '../plan/plan-environment';
import { header } from '../syntax/header';
import { isPrintable } from '../syntax/is-printable';
import { writeYaml } from '../syntax/write-yaml';
import { isMasked } from '../variables-file';

type Workload = NonNullable<Workspace['deployment']['workload']>;

const PATCH_FILE = 'unomi-patch.yaml';
const ASSUMED: Workload = { apiVersion: 'apps/v1', kind: 'Deployment', name: 'unomi' };
const VOLUMES = { ConfigMap: 'unomi-config-files', Secret: 'unomi-config-secret-files' };
/** The API server takes no ConfigMap or Secret above this size. */
const MAX_BYTES = 1024 * 1024;

function mountedFiles({ workspace, files, variables }: EnvironmentPlan) {
  const taken = new Set(variables.map(({ name }) => name));
  return files.map((file) => {
    let key = file.name.replace(/[^\w.-]|^\./g, '_');
    while (taken.has(key)) key = `_${key}`;
    taken.add(key);
    return { key, file: exportEtcFile(workspace, file), mountPath: serverPathOf(workspace, file.name) };
  });
}

/**
 * A patch merges into the imported entry of the same name, and an entry with two sources is invalid. A null removes the
 * source that the imported one may have.
 */
function envEntry(name: string, { kind, name: objectName }: DataObject, mergesIntoEntry: boolean) {
  const source = { [kind === 'Secret' ? 'secretKeyRef' : 'configMapKeyRef']: { name: objectName, key: name } };
  if (!mergesIntoEntry) return { name, valueFrom: source };
  const others = ['configMapKeyRef', 'secretKeyRef', 'fieldRef', 'resourceFieldRef'].filter(
    (field) => !(field in source),
  );
  return { name, value: null, valueFrom: { ...source, ...Object.fromEntries(others.map((field) => [field, null])) } };
}

function specOf({ kind }: Workload, pod: object): object {
  if (kind === 'Pod') return pod;
  const template = { template: { spec: pod } };
  return kind === 'CronJob' ? { jobTemplate: { spec: template } } : template;
}

function commandOf({ kind, name, namespace }: Workload, applied: readonly string[], origin = 'pod.yaml'): string {
  const apply = `kubectl apply ${applied.map((path) => `-f ${path}`).join(' ')}`;
  // The variables of a running Pod or Job cannot be patched.
  if (kind === 'Pod' || kind === 'Job') {
    return `${apply}\nkubectl patch --local -f ${quoteShell(origin)} --patch-file ${PATCH_FILE} -o yaml | kubectl replace --force -f -`;
  }
  const target = `${namespace ? `-n ${quoteShell(namespace)} ` : ''}${quoteShell(`${kind.toLowerCase()}/${name}`)}`;
  const restart = ['Deployment', 'StatefulSet', 'DaemonSet'].includes(kind)
    ? [`kubectl rollout restart ${target}`]
    : [];
  return [apply, `kubectl patch ${target} --patch-file ${PATCH_FILE}`, ...restart].join('\n');
}

const listOrNothing = <Item>(items: Item[]) => (items.length > 0 ? items : undefined);

/** The patch names each variable under `env`: that beats `envFrom`, a list which a patch could only replace whole. */
export const exporter: Exporter = (workspace) => {
  const { deployment, release, imported } = workspace;
  const isLaidOver = deployment.format === 'kubernetes';
  const plan = planEnvironment(workspace, {
    format: 'kubernetes',
    isContainer: true,
    isLaidOver,
    carries: (name, value) => /^[A-Za-z_][\w.-]{0,252}$/.test(name) && isPrintable(value),
    limits: 'an unusual name or a control character',
    outlives: ({ channel }) => isLaidOver || channel === 'image' || deployment.format === 'dockerfile',
  });
  if (plan.refusal !== undefined) return plan;

  const workload = deployment.workload ?? ASSUMED;
  const container = (isLaidOver && deployment.service) || 'unomi';
  const { namespace } = workload;
  const mounted = mountedFiles(plan);
  const prefix =
    deployment.otherNodes.length > 0 && container !== workload.name ? `${workload.name}-${container}` : workload.name;
  const objectOf = (kind: DataObject['kind']): DataObject => ({
    kind,
    name: `${prefix}-config-export`,
    namespace,
    variables: plan.variables.filter((variable) => isMasked(variable) === (kind === 'Secret')),
    files: mounted.filter(({ file }) => file.holdsSecrets === (kind === 'Secret')),
  });
  const [configMap, secret] = [objectOf('ConfigMap'), objectOf('Secret')];
  const objects = secret.variables.length + secret.files.length > 0 ? [configMap, secret] : [configMap];
  const data = objects.map((object) => dataFile(object, release));
  const tooLarge = data.find(({ bytes }) => bytes.length > MAX_BYTES);
  if (tooLarge)
    return { refusal: `${tooLarge.path} would be over the 1 MiB that Kubernetes takes.`, instead: 'properties' };

  const ownEntries = new Set(
    (imported ?? workspace).variables
      .filter(({ channel }) => channel !== 'envFrom' && channel !== 'image')
      .map(({ name }) => name),
  );
  const env = plan.variables.map((one) =>
    envEntry(one.name, isMasked(one) ? secret : configMap, isLaidOver && ownEntries.has(one.name)),
  );
  const volumeMounts = mounted.map(({ key, file, mountPath }) => ({
    name: VOLUMES[file.holdsSecrets ? 'Secret' : 'ConfigMap'],
    mountPath,
    subPath: key,
    readOnly: true,
  }));
  const volumes = objects
    .filter(({ files }) => files.length > 0)
    .map(({ kind, name }) => ({
      name: VOLUMES[kind],
      ...(kind === 'Secret' ? { secret: { secretName: name } } : { configMap: { name } }),
    }));
  const pod = {
    containers: [
      {
        name: container,
        image: upgradedImage(workspace),
        env: listOrNothing(env),
        volumeMounts: listOrNothing(volumeMounts),
      },
    ],
    volumes: listOrNothing(volumes),
  };
  const patch = textFile(
    PATCH_FILE,
    header('kubernetes', release, [
      'A strategic merge patch, for kubectl patch or Kustomize. It is not for kubectl apply.',
    ]) +
      writeYaml({
        apiVersion: workload.apiVersion,
        kind: workload.kind,
        metadata: { name: workload.name, namespace },
        spec: specOf(workload, pod),
      }),
    `Patch the ${workload.kind} ${workload.name} with it, or list it under Kustomize's patches; the pods restart.`,
  );
  const assumed = isLaidOver
    ? []
    : [
        `No workload was imported, so ${PATCH_FILE} assumes a Deployment and a container that are both named unomi. Change the names if yours differ.`,
      ];
  return {
    files: [...data, patch],
    notices: [...plan.notices, ...assumed, ...imageNotices(workspace, isLaidOver)],
    command: commandOf(
      workload,
      data.map(({ path }) => path),
      deployment.origin?.file,
    ),
  };
};
