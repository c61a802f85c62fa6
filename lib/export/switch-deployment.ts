import { editsGoToVariables } from '../edit/edit-environment';
import type { Workspace } from '../workspace/workspace';
import { findDifferences } from './plan/find-differences';
import { moveEnvironmentToFiles } from './plan/move-environment-to-files';

/**
 * The same values, deployed the other way. A server of files takes its variables to be no part of what it is given, so
 * a container's variables become lines of the override file on the way there.
 */
export function switchDeployment(workspace: Workspace, kind: Workspace['deployment']['kind']): Workspace {
  if (workspace.deployment.kind === kind) return workspace;
  const switched = { ...workspace, deployment: { ...workspace.deployment, kind } };
  if (editsGoToVariables(switched)) return switched;
  const moved = moveEnvironmentToFiles(switched);
  return findDifferences(switched, moved).length === 0 ? moved : switched;
}
