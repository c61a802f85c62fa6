import type { Setting } from '../catalog/catalog';
import { mendSetting } from '../edit/mend-setting';
import { setSetting } from '../edit/set-setting';
import { actsAlike } from './convert-value';
import type { Draft } from './draft';
import { isUnknownVariable } from './places';

/** Makes `value` the one in force. The result is why that failed, if it did. */
export function pin(draft: Draft, setting: Setting, value: string): string | undefined {
  if (actsAlike(setting, value, draft.newValue(setting.key))) return undefined;
  const { workspace, problem } = isUnknownVariable(draft.workspace, setting.variable)
    ? setSetting(draft.workspace, setting.key, value, { to: 'file' })
    : mendSetting(draft.workspace, setting.key, value);
  draft.workspace = workspace;
  return problem;
}
