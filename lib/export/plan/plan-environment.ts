import { OVERRIDE_FILE } from '../../catalog/file-names';
import { setVariable } from '../../edit/edit-environment';
import { OPTION_VARIABLES } from '../../resolve/jvm-options';
import { findSecrets } from '../../secrets/find-secrets';
import { maskVariable } from '../../secrets/mask';
import { type Assignment, type Gap, isPreset } from '../../workspace/assignment';
import type { Deployment } from '../../workspace/deployment';
import type { EtcFile } from '../../workspace/etc-file';
import { findFile } from '../../workspace/files';
import type { Workspace } from '../../workspace/workspace';
import type { Refused } from '../export-result';
import { listOf } from '../list-of';
import { nearestFormat } from '../nearest-format';
import { moveToFiles } from './move-to-files';
import { type Carries, moveToVariables } from './move-to-variables';
import { neutraliseResets } from './neutralise-resets';
import { openGaps } from './open-gaps';
import { outlastScript } from './outlast-script';
import { placeOptions } from './place-options';
import { disprove, type Plan } from './plan';
import { keepAutoStart, passWaitLoop } from './suit-image';
import { travellingFiles } from './travelling-files';
import { isKnown, judgeUnknowns, lacksSecret, refuseLeftOutSecrets } from './unknown-inputs';
import { isRead } from './variable-roles';

/** A format that delivers variables. */
export interface Target {
  format: NonNullable<Deployment['format']>;
  isContainer: boolean;
  carries: Carries;
  /** What it cannot carry, to end "… cannot hold". */
  limits: string;
  /** The imported deployment stays, with all that the export does not mention. */
  isLaidOver: boolean;
  /** Whether an imported variable lives on unless the export overrules it. */
  outlives(variable: Assignment): boolean;
  /** Leaves the override file's lines where they are. */
  keepsLines?: boolean;
}

export interface PlannedVariable {
  name: string;
  value: string;
  /** Differs from `value` where that holds a secret. */
  masked: string;
  /** Placeholders to write as they were imported, since the real deployment may fill them. */
  gaps?: Gap[];
}

export interface EnvironmentPlan extends Plan {
  variables: PlannedVariable[];
  /** Imported variables that the server must no longer get. */
  removed: string[];
  files: EtcFile[];
  refusal?: undefined;
}

/** Variables that the format cannot hold give way to lines of the override file. */
function fitVariables(workspace: Workspace, target: Target): Plan {
  let tidied = workspace;
  for (const { name, value } of workspace.variables.filter(isKnown)) {
    if (OPTION_VARIABLES.includes(name) && !target.carries(name, value))
      tidied = setVariable(tidied, name, value.replace(/[\t\n]+/g, ' ').trim());
  }
  const unfit = tidied.variables.filter((one) => isKnown(one) && !target.carries(one.name, one.value));
  if (unfit.length === 0) return { workspace: moveToFiles(workspace, tidied), notices: [] };
  const fitted = moveToFiles(workspace, {
    ...tidied,
    variables: tidied.variables.filter((one) => !unfit.includes(one)),
  });
  const notices = unfit
    .filter(({ value }) => value !== '')
    .map(({ name }) => {
      const fate = isRead(workspace, name)
        ? `the settings that it gives travel in ${OVERRIDE_FILE}`
        : 'no setting reads it, so it is left out';
      return `This format cannot hold ${name} (${target.limits}); ${fate}.`;
    });
  return { workspace: fitted, notices };
}

function describeVariables(planned: Workspace, original: Workspace, target: Target): PlannedVariable[] {
  const judges = [findSecrets(planned), findSecrets(original)];
  const gaps = openGaps(planned, target.format);
  return planned.variables
    .filter(isKnown)
    .filter((variable) => !isPreset(variable) || (!target.isContainer && isRead(planned, variable.name)))
    .map(({ name, value }) => ({
      name,
      value,
      gaps: gaps.get(name),
      masked: judges.reduce((text, secrets) => maskVariable(name, text, secrets), value),
    }));
}

/** Rearranges a workspace into variables and the files that must go with them, and proves that no value changed. */
export function planEnvironment(original: Workspace, target: Target): EnvironmentPlan | Refused {
  const unknowns = judgeUnknowns(original, target.isLaidOver);
  if (unknowns.refusal !== undefined) return unknowns;
  const { notices } = unknowns;
  const take = (step: Plan) => {
    notices.push(...step.notices);
    return step.workspace;
  };
  const { imported, deployment } = original;

  let workspace = placeOptions(original, target.format);
  const hasOwnPlaceForLines =
    target.isLaidOver && deployment.format !== undefined && imported && findFile(imported, OVERRIDE_FILE);
  if (!target.keepsLines && !hasOwnPlaceForLines) workspace = moveToVariables(workspace, target.carries);
  workspace = take(fitVariables(workspace, target));
  if (target.isContainer && target.isLaidOver) workspace = take(outlastScript(workspace));

  const present = new Set(workspace.variables.filter((one) => !isPreset(one)).map(({ name }) => name));
  const gone = (imported?.variables ?? []).filter(
    (one) => !present.has(one.name) && !isPreset(one) && !one.name.endsWith('*'),
  );
  const resets = gone.filter((one) => target.outlives(one) && target.carries(one.name, 'any'));
  if (target.isContainer) workspace = neutraliseResets(workspace, resets);
  if (target.isContainer && !deployment.ownImage) {
    workspace = take(passWaitLoop(workspace, target.carries));
    workspace = take(keepAutoStart(workspace, original));
  }

  const travelling = travellingFiles(
    workspace,
    target.isLaidOver || (!target.isContainer && deployment.kind === 'files'),
  );
  const isLeftAlone = (file: EtcFile) =>
    target.isLaidOver && lacksSecret(file) && imported && findFile(imported, file.name)?.text === file.text;
  const files = travelling.filter((file) => !isLeftAlone(file));
  for (const { name } of travelling.filter(isLeftAlone))
    notices.push(
      `Secrets in ${name} were left out when the workspace was saved, so the export leaves that file as your deployment has it.`,
    );
  const nearest = nearestFormat(original);
  const refusal =
    refuseLeftOutSecrets(files) ?? disprove(original, workspace, nearest === target.format ? 'properties' : nearest);
  if (refusal) return refusal;
  const defaults = files.filter(({ isDefaults }) => isDefaults).map(({ name }) => name);
  if (defaults.length > 0)
    notices.push(
      `The export includes your ${listOf(defaults)}, since Unomi ${original.release} ships other values there.`,
    );
  return {
    workspace,
    notices,
    variables: describeVariables(workspace, original, target),
    removed: resets.map(({ name }) => name),
    files,
  };
}
