import type { Catalog } from '../../catalog/catalog';
import { describeSetting } from '../../catalog/describe-setting';
import type { SettingDescription } from '../../catalog/setting-description';
import { mendSetting } from '../../edit/mend-setting';
import { memoize } from '../../remember/memoize';
import { memoizeByText } from '../../remember/memoize-by-text';
import { variablesFeeding } from '../../resolve/receivers';
import type { ResolvedValue } from '../../resolve/resolution';
import { resolve } from '../../resolve/resolve';
import { type InForce, valueInForce } from '../../resolve/value-in-force';
import { isPreset } from '../../workspace/assignment';
import type { Workspace } from '../../workspace/workspace';

/** One value that Unomi uses: a setting, or a line of a provider. */
export interface Slot {
  /** The setting's key, or else the service's. */
  key: string;
  description: SettingDescription;
  /** What is in force. Null where unknown. */
  value: string | null;
  by: InForce['by'];
  /** The operator's own files, variables or options gave it. */
  isSet: boolean;
  /** The value whose text decides. */
  written?: ResolvedValue;
  /** The service's line that receives it. */
  received?: { pid: string; value: ResolvedValue };
  set(workspace: Workspace, value: string): Workspace;
}

/** For the settings of other releases, which the checks ask about on every keystroke. */
const describerOf = memoize(({ release }: Catalog) => memoizeByText((key) => describeSetting(key, release), 100));

export function settingSlot(workspace: Workspace, key: string): Slot {
  const resolution = resolve(workspace);
  const described = resolution.catalog.settings.get(key);
  const { value, by, source, reader, trace } = valueInForce(resolution, key);
  const setting = resolution.settings.get(key);
  const written = by === 'hidden' ? trace : (setting ?? trace);
  const isImagePreset =
    written?.source === 'environment' && isPreset(resolution.variables.get(variablesFeeding(written)[0] ?? ''));
  return {
    key,
    description: described ?? describerOf(resolution.catalog)(key),
    value: described && by !== 'unset' ? value : null,
    by,
    isSet: !isImagePreset && (source !== 'default' || (written !== undefined && written.source !== 'default')),
    written,
    received: reader && trace && { pid: reader.pid, value: trace },
    set: (edited, text) => mendSetting(edited, key, text).workspace,
  };
}
