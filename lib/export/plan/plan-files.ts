import { OVERRIDE_FILE } from '../../catalog/file-names';
import { editsGoToVariables } from '../../edit/edit-environment';
import { allValues, variablesFeeding } from '../../resolve/receivers';
import type { Resolution } from '../../resolve/resolution';
import { resolve } from '../../resolve/resolve';
import { isPreset } from '../../workspace/assignment';
import { findFile } from '../../workspace/files';
import type { Workspace } from '../../workspace/workspace';
import type { Refused } from '../export-result';
import { listOf } from '../list-of';
import { nearestFormat } from '../nearest-format';
import { moveEnvironmentToFiles } from './move-environment-to-files';
import { disprove, type Plan } from './plan';
import { removedFiles } from './travelling-files';
import { isKnown, judgeUnknowns, refuseLeftOutSecrets } from './unknown-inputs';

const feedingVariables = (resolution: Resolution) =>
  new Set(allValues(resolution).flatMap(({ value }) => variablesFeeding(value)));

/** What the values go on taking from outside the files, and what a move to files had no place for. */
function environmentNotices(workspace: Workspace, wasMoved: boolean): string[] {
  const resolution = resolve(workspace);
  const feeding = feedingVariables(resolution);
  const names = workspace.variables.filter((one) => isKnown(one) && !isPreset(one)).map(({ name }) => name);
  const options = [...resolution.jvmOptions.values()].filter(isKnown).map(({ name }) => `-D${name}`);
  const used = [...names.filter((name) => feeding.has(name)), ...options];
  const unused = wasMoved ? names.filter((name) => !feeding.has(name)) : [];
  const notices: string[] = [];
  if (used.length > 0)
    notices.push(`The server must go on getting ${listOf(used)} from its environment, which is not in the files.`);
  if (unused.length > 0) {
    notices.push(
      `The files leave out what gives no setting its value: ${listOf(unused)}. Keep in the environment what Java or the start script needs.`,
    );
  }
  return notices;
}

/** Imported variables and options that would undo the files if the server went on getting them. */
function leftoverNotices(planned: Workspace): string[] {
  const { imported, deployment } = planned;
  if (!imported) return [];
  const now = resolve(planned);
  const left = imported.variables.filter((one) => isKnown(one) && !isPreset(one) && !now.variables.has(one.name));
  const together = resolve({ ...planned, variables: [...planned.variables, ...left] });
  const feeding = feedingVariables(together);
  const options = [...resolve({ ...imported, deployment }).jvmOptions.values()].filter(
    ({ name, value }) => !now.jvmOptions.has(name) && value !== now.settings.get(name)?.value,
  );
  const names = [
    ...left.filter(({ name }) => feeding.has(name)).map(({ name }) => name),
    ...options.map(({ name }) => `-D${name}`),
  ];
  return names.length > 0
    ? [`Take ${listOf(names)} out of the server's environment, or the imported value goes on counting.`]
    : [];
}

/** Plans an export of `etc/` files alone. Variables that only describe the server's environment stay out of them. */
export function planFiles(original: Workspace): (Plan & { refusal?: undefined }) | Refused {
  const nearest = nearestFormat(original);
  const instead = nearest === 'properties' ? undefined : nearest;
  const unknown = findFile(original, OVERRIDE_FILE)?.unknown;
  if (unknown) return { refusal: `${unknown} Import it first, or the export would replace what it holds.`, instead };
  const unknowns = judgeUnknowns(original, true);
  if (unknowns.refusal !== undefined) return unknowns;

  const isMoved = editsGoToVariables(original);
  const workspace = isMoved ? moveEnvironmentToFiles(original) : original;
  const refusal =
    refuseLeftOutSecrets(workspace.files.filter(({ isDefaults }) => !isDefaults)) ??
    disprove(original, workspace, instead);
  if (refusal) return refusal;

  const notices = [...unknowns.notices, ...environmentNotices(workspace, isMoved), ...leftoverNotices(workspace)];
  const removed = removedFiles(workspace)
    .map(({ name }) => name)
    .filter((name) => name !== OVERRIDE_FILE);
  if (removed.length > 0)
    notices.push(
      `The workspace no longer has ${listOf(removed)}. On the server, put back what Unomi ships, or else delete it.`,
    );
  if (original.deployment.kind === 'container' && !original.deployment.ownImage) {
    notices.push(
      "Unomi's image finds Elasticsearch by its variables alone. If it stays in a container, keep the UNOMI_ELASTICSEARCH_ ones.",
    );
  }
  return { workspace, notices };
}
