import { LEFT_OUT_SECRET } from '../../placeholders/markers';
import type { Assignment } from '../../workspace/assignment';
import type { EtcFile } from '../../workspace/etc-file';
import { findFile } from '../../workspace/files';
import type { Workspace } from '../../workspace/workspace';
import type { Refused } from '../export-result';
import { listOf } from '../list-of';
import { nearestFormat } from '../nearest-format';
import { isRead } from './variable-roles';

export const isKnown = <One extends Assignment>(assignment: One): assignment is One & { value: string } =>
  assignment.value !== null && !assignment.value.includes(LEFT_OUT_SECRET);

export const lacksSecret = ({ text }: EtcFile): boolean => text.includes(LEFT_OUT_SECRET);

function describe({ name, value, unknown }: Assignment): string {
  if (value !== null) return `${name} was left out when the workspace was saved.`;
  const subject = name.endsWith('*') ? 'Some variables are' : `${name} is`;
  return `${subject} not known. ${unknown?.reason ?? ''}`.trim();
}

/** Refuses files in which a marker stands for a secret, since the server would take the marker for the secret. */
export function refuseLeftOutSecrets(files: readonly EtcFile[]): Refused | undefined {
  const names = files.filter(lacksSecret).map(({ name }) => name);
  if (names.length === 0) return undefined;
  return { refusal: `Secrets in ${listOf(names)} were left out when the workspace was saved. Enter them again first.` };
}

/**
 * An export that is laid over the imported deployment leaves what it does not know alone, and says so. One that stands
 * by itself would turn it into a default, so it is refused.
 */
export function judgeUnknowns(
  workspace: Workspace,
  isLaidOver: boolean,
): Refused | { notices: string[]; refusal?: undefined } {
  const notices: string[] = [];
  const instead = nearestFormat(workspace);
  const imported = workspace.imported ?? workspace;
  const wasImported = ({ name, value }: Assignment) =>
    [...imported.variables, ...imported.systemProperties].some((one) => one.name === name && one.value === value);
  const options = new Set(workspace.systemProperties);

  for (const assignment of [...workspace.variables, ...options].filter((one) => !isKnown(one))) {
    const cause = describe(assignment);
    const isLeftOut = assignment.value !== null;
    if (isLaidOver && wasImported(assignment)) {
      notices.push(`${cause} The export leaves that to your deployment, which must go on setting it.`);
    } else if (options.has(assignment) || isRead(workspace, assignment.name)) {
      const advice = isLeftOut ? 'Enter it again first.' : 'Give the value or the missing file first.';
      const canLeaveAlone = wasImported(assignment) && workspace.deployment.format !== undefined;
      return {
        refusal: `${cause} The server would fall back on a default. ${advice}`,
        instead: canLeaveAlone ? instead : undefined,
      };
    } else {
      notices.push(`${cause} No setting reads it, and the export does not hold it.`);
    }
  }
  for (const { name, unknown } of workspace.files) {
    if (!unknown) continue;
    if (!isLaidOver || !findFile(imported, name))
      return { refusal: `${unknown} The server would lose what ${name} holds. Import it first.`, instead };
    notices.push(`${unknown} The export leaves ${name} as your deployment has it.`);
  }
  return { notices };
}
