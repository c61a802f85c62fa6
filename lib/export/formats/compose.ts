import { quoteShell } from '../../accounts/shell-command';
import {
  composeText,
  maskPublishedPort,
  needsOwnEntry,
  overrideNames,
  SECRETS_FILE,
  sourceOf,
  standaloneParts,
  volumeOf,
} from '../compose-parts';
import { exportEtcFile, serverPathOf } from '../etc-files';
import type { Exporter } from '../export-result';
import { imageNotices, upgradedImage } from '../image-notices';
import { listOf } from '../list-of';
import { planEnvironment } from '../plan/plan-environment';
import { header } from '../syntax/header';
import { isPrintable } from '../syntax/is-printable';
import { quoted, quotedMap, writeYaml } from '../syntax/write-yaml';
import { type Entry, isMasked, variablesFile } from '../variables-file';

/**
 * Only `environment` beats an imported `environment`; an `env_file` would lose. So the secrets are the `environment` of
 * a second Compose file, which the first takes in through `extends`. A secret that would lose there stays in the
 * override, which is then a secret file itself: an old password must never stay in force.
 */
export const exporter: Exporter = (workspace) => {
  const { deployment, release } = workspace;
  const isLaidOver = deployment.format === 'compose';
  const plan = planEnvironment(workspace, {
    format: 'compose',
    isContainer: true,
    isLaidOver,
    carries: (name, value) => /^[\w.-]+$/.test(name) && isPrintable(value),
    limits: 'an unusual name or a control character',
    outlives: ({ channel }) => isLaidOver || channel === 'image' || deployment.format === 'dockerfile',
  });
  if (plan.refusal !== undefined) return plan;

  const service = (isLaidOver ? deployment.service : deployment.service?.replace(/[^\w.-]/g, '-')) || 'unomi';
  const { name, earlier } = isLaidOver ? overrideNames(workspace) : { name: 'compose.yaml', earlier: [] };
  const write = (remark: string, before: object, after: object) => (entries: Entry[]) => {
    const environment =
      entries.length > 0
        ? quotedMap(entries.map(([variable, value, gaps]) => [variable, composeText(value, gaps).value]))
        : undefined;
    const version = isLaidOver && deployment.composeVersion ? quoted(deployment.composeVersion) : undefined;
    return (
      header('compose', release, [remark]) +
      writeYaml({ version, services: new Map([[service, { ...before, environment, ...after }]]) })
    );
  };

  const mounted = plan.files.map((file) => {
    const target = serverPathOf(plan.workspace, file.name);
    const path = sourceOf(plan.workspace, file);
    const whereItGoes = `Save it as ./${path} beside ${name}, which mounts it; restart the container whenever it changes.`;
    return { file: { ...exportEtcFile(plan.workspace, file), path, whereItGoes }, volume: volumeOf(path, target) };
  });
  const image = upgradedImage(workspace);
  const contested = plan.variables.filter((one) => isLaidOver && isMasked(one) && needsOwnEntry(workspace, one, name));
  const secret = plan.variables.filter((one) => isMasked(one) && !contested.includes(one));
  const main = variablesFile(
    name,
    isLaidOver
      ? `Save it beside ${earlier[0] ?? 'your Compose file'}, under another name if that one is taken, and recreate the container.`
      : 'Save it in a folder of its own, or merge its service into your Compose file.',
    plan.variables.filter((one) => !secret.includes(one)),
    write(
      plan.removed.length > 0
        ? 'An empty value undoes an imported one: Unomi then takes its default.'
        : 'The configuration of Apache Unomi.',
      {
        ...(isLaidOver ? { image: image && composeText(image) } : standaloneParts(workspace)),
        extends: secret.length > 0 ? { file: SECRETS_FILE, service: composeText(service) } : undefined,
      },
      { volumes: mounted.length > 0 ? mounted.map(({ volume }) => volume) : undefined },
    ),
  );
  const secretsFile = () =>
    variablesFile(
      SECRETS_FILE,
      `Save it beside ${name}, which takes it in. Keep it out of version control.`,
      secret,
      write(`The secrets of ${name}.`, {}, {}),
    );
  const files = [
    isLaidOver ? main : maskPublishedPort(workspace, main),
    ...(secret.length > 0 ? [secretsFile()] : []),
    ...mounted.map(({ file }) => file),
  ];
  const layers = [...earlier, name];
  const command = `docker compose ${layers.map((file) => `-f ${quoteShell(file)}`).join(' ')} up -d`;
  const notices = [...plan.notices, ...imageNotices(workspace, isLaidOver)];
  if (contested.length > 0)
    notices.push(
      `${name} itself holds ${listOf(contested.map((one) => one.name))}, since nothing else wins over the imported entry in every version of Compose. Keep it out of version control.`,
    );
  return { files, notices, command };
};
