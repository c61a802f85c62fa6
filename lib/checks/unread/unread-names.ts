import type { Catalog, Setting } from '../../catalog/catalog';
import { memoize } from '../../remember/memoize';
import type { Draft } from '../check';

/** A finding about a name that nothing reads, with the check that it belongs to. */
export type UnreadName = Draft & {
  id:
    | 'unknown-key'
    | 'unknown-variable'
    | 'other-release'
    | 'variable-as-key'
    | 'service-key-as-setting'
    | 'dead-variable'
    | 'overruled-variable';
};

/** The catalogue's settings by their other names. The first one wins where two share a name. */
export const settingsByOtherName = memoize((catalog: Catalog) => {
  const [byVariable, byDeadVariable, byServiceKey] = [
    new Map<string, Setting>(),
    new Map<string, Setting>(),
    new Map<string, Setting>(),
  ];
  for (const setting of [...catalog.settings.values()].reverse()) {
    if (setting.variable) byVariable.set(setting.variable, setting);
    if (setting.deadVariable) byDeadVariable.set(setting.deadVariable, setting);
    for (const { pid, key } of setting.readers)
      if (pid.startsWith('org.apache.') && key !== setting.key) byServiceKey.set(key, setting);
  }
  return { byVariable, byDeadVariable, byServiceKey };
});
