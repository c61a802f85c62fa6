import { HTTP_PORT } from '../catalog/keys';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import { findSecrets } from '../secrets/find-secrets';
import { MASK } from '../secrets/mask';
import type { Gap } from '../workspace/assignment';
import type { EtcFile } from '../workspace/etc-file';
import type { Workspace } from '../workspace/workspace';
import { exportPathOf, serverPathOf } from './etc-files';
import type { ExportedFile } from './exported-file';
import type { PlannedVariable } from './plan/plan-environment';
import { withGaps } from './syntax/with-gaps';
import { quoted } from './syntax/write-yaml';

export const SECRETS_FILE = 'unomi-secrets.override.yaml';
/** For where the usual name is taken by an override file of the operator's. */
const SECOND_OVERRIDE = 'unomi.override.yaml';

/** Compose fills `$` placeholders in every value. */
export const composeText = (value: string, gaps: readonly Gap[] = []) =>
  quoted(withGaps(value, gaps, (piece) => piece.replaceAll('$', '$$$$')));
const baseName = (path: string) => path.replace(/^.*[/\\]/, '');

/** The override's name, and the Compose files that come before it on the command line. */
export function overrideNames({ deployment }: Workspace): { name: string; earlier: string[] } {
  const files = deployment.composeFiles ?? [baseName(deployment.origin?.file ?? 'compose.yaml')];
  const [base = ''] = files;
  const usual = /^(docker-)?compose\.ya?ml$/.test(base) ? base.replace('.', '.override.') : 'compose.override.yaml';
  // Compose picks up only one override by itself, so a second would hide the operator's, or be hidden.
  const isTaken = files.some((file) => /^(docker-)?compose\.override\.ya?ml$/.test(file) || file === SECOND_OVERRIDE);
  const name = isTaken ? SECOND_OVERRIDE : usual;
  return { name, earlier: files.filter((file) => file !== name && file !== SECRETS_FILE) };
}

/**
 * Whether only an entry of the override itself can set a variable. Compose 1 follows `extends` after it has merged the
 * files, so there an imported `environment` entry beats the secrets file. That includes one which passes on a variable
 * that no input defines, and one which the override that is now replaced had overruled.
 */
export function needsOwnEntry({ imported, deployment }: Workspace, { name, value }: PlannedVariable, override: string) {
  const earlier = imported?.variables.find((one) => one.name === name);
  if (!earlier) return deployment.notes.some(({ id, subjects }) => id === 'assumed-unset' && subjects.includes(name));
  const isReplaced = baseName(earlier.origin?.file ?? '') === override;
  return earlier.channel === 'environment' && (earlier.value !== value || isReplaced);
}

/** A mounted file keeps its imported place, unless that lies outside the project or other nodes may share it. */
export function sourceOf(workspace: Workspace, file: EtcFile): string {
  const { mounts, otherNodes, service, format } = workspace.deployment;
  if (otherNodes.length > 0 && service) return exportPathOf(`${service}/${file.name}`);
  const mount =
    format === 'compose' ? mounts.find(({ target }) => target === serverPathOf(workspace, file.name)) : undefined;
  const source = mount?.source.replace(/^\.\//, '') ?? '';
  return source !== '' && exportPathOf(source) === source && !source.startsWith('~') ? source : exportPathOf(file.name);
}

/** Compose merges volumes by their target, so each of these replaces an imported one. */
export function volumeOf(source: string, target: string) {
  if (!`${source}${target}`.includes(':')) return composeText(`./${source}:${target}:ro`);
  return { type: 'bind', source: composeText(`./${source}`), target: composeText(target), read_only: true };
}

const httpPortOf = (workspace: Workspace) => valueInForce(resolve(workspace), HTTP_PORT).value?.match(/^\d+$/)?.[0];
const onLoopback = (port: string) => `127.0.0.1:${port}:${port}`;

/** Hides the port that `standaloneParts` publishes, where that is secret by its source. */
export function maskPublishedPort(workspace: Workspace, file: ExportedFile): ExportedFile {
  const port = findSecrets(workspace).setting(HTTP_PORT) ? httpPortOf(workspace) : undefined;
  const maskedText = port && file.maskedText?.replace(onLoopback(port), onLoopback(MASK));
  return maskedText ? { ...file, maskedText, holdsSecrets: maskedText !== file.text } : file;
}

/** What a service needs in order to run where no Compose file was imported. */
export function standaloneParts(workspace: Workspace) {
  const { image, ownImage, ports, hostNetwork, format } = workspace.deployment;
  const httpPort = httpPortOf(workspace);
  const published = ports.map(({ container, host, hostAddress }) => {
    const address = hostAddress?.includes(':') && !hostAddress.startsWith('[') ? `[${hostAddress}]` : hostAddress;
    return (address ? [address, host ?? '', container] : host ? [host, container] : [container]).join(':');
  });
  if (published.length === 0 && httpPort) published.push(onLoopback(httpPort));
  return {
    ...(format === 'dockerfile' || (ownImage && !image)
      ? { build: '.' }
      : { image: composeText(image ?? `apache/unomi:${workspace.release}`) }),
    ...(hostNetwork ? { network_mode: 'host' } : { ports: published.map((port) => composeText(port)) }),
  };
}
