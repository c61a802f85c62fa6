import type { Workspace } from '../../workspace/workspace';
import { listOf } from '../list-of';
import { moveToFiles } from './move-to-files';
import type { Plan } from './plan';

/**
 * A container's own `bin/setenv` runs after it has been given its variables, and so wins over an override or a patch.
 * Its variables are put back as it sets them, and what the operator made of them becomes lines of the files.
 */
export function outlastScript(workspace: Workspace): Plan {
  const values = new Map(workspace.variables.map(({ name, value }) => [name, value]));
  const changed = (workspace.imported?.variables ?? []).filter(
    ({ name, value, channel }) => channel === 'script' && !name.endsWith('*') && values.get(name) !== value,
  );
  if (changed.length === 0) return { workspace, notices: [] };
  const names = changed.map(({ name }) => name);
  const variables = [...workspace.variables.filter(({ name }) => !names.includes(name)), ...changed];
  return {
    workspace: moveToFiles(workspace, { ...workspace, variables }),
    notices: [
      `The container's bin/setenv goes on setting ${listOf(names)}. Changed settings travel as a file; change anything else in that script.`,
    ],
  };
}
