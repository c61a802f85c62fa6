import { editsGoToVariables } from '@/lib/edit/edit-environment';
import { fileDefinition, readField } from '@/lib/edit/read-field';
import { memoize } from '@/lib/remember/memoize';
import type { ResolvedValue } from '@/lib/resolve/resolution';
import { resolve } from '@/lib/resolve/resolve';
import { FORCING_PREFIX } from '@/lib/resolve/resolve-settings';
import type { Workspace } from '@/lib/workspace/workspace';

const isFromEnvironment = ({ winner, steps }: ResolvedValue) =>
  winner.layer === 'system-property' || steps.some(({ found }) => found === 'variable');

/** The settings that the operator has set, in the places that form edits go to. */
export const changedKeys = memoize((workspace: Workspace): ReadonlySet<string> => {
  const { settings } = resolve(workspace);
  const inVariables = editsGoToVariables(workspace);
  const keys = new Set<string>();
  for (const [key, setting] of settings) {
    if (key.startsWith(FORCING_PREFIX) && settings.has(key.slice(FORCING_PREFIX.length))) continue;
    if (fileDefinition(setting) || (inVariables && isFromEnvironment(setting) && readField(workspace, key).setIn))
      keys.add(key);
  }
  return keys;
});
