import { cfgFileOf } from '../catalog/file-names';
import { hasConfigurationPlugins } from '../resolve/apply-plugins';
import { allValues } from '../resolve/receivers';
import { resolve } from '../resolve/resolve';
import { type Draft, reportKeyOf } from './draft';
import { setAllAside } from './edit-place';
import { propertyPlaces, variablePlace } from './places';

/** Unomi 3 lets a variable or a property that is named after a service's key replace it. */
export function holdReplacements(draft: Draft): void {
  if (hasConfigurationPlugins(draft.from)) return;
  for (const { pid, value } of allValues(resolve(draft.workspace))) {
    const { layer, name } = value.winner;
    if (pid === undefined || (layer !== 'variable' && layer !== 'setting')) continue;
    if (draft.catalog.settings.has(name) || draft.old.services.get(pid)?.get(value.key)?.value === value.value)
      continue;
    const setting = [...draft.catalog.settings.values()].find(({ readers }) =>
      readers.some((reader) => reader.pid === pid && reader.key === value.key),
    );
    // Such as `org.apache.unomi.thirdparty.provider2.key`, which the operator's own .cfg line reads by that name.
    if (layer === 'setting' && value.overruled.some(({ text }) => text?.includes(`\${${name}`))) continue;
    const key = setting?.key ?? reportKeyOf(pid, value.key);
    const before = layer === 'variable' ? variablePlace(draft.workspace, name) : propertyPlaces(draft.workspace, name);
    if (before.length === 0) continue;
    const after = draft.accepts(key) ? [] : setAllAside(draft, before);
    if (after.length === 0) draft.settled.add(key);
    draft.record({
      kind: 'awakened',
      key,
      oldKey: reportKeyOf(pid, value.key),
      message: `This did nothing in ${draft.from}, but in ${draft.to} its name makes it replace ${value.key} of ${cfgFileOf(pid)}. ${after.length > 0 ? 'It was held back, so that the server acts as before.' : 'It takes effect.'}`,
      before,
      after,
      needsDecision: true,
      alternative: before.some(({ fixed }) => fixed) ? undefined : 'Let it take effect',
    });
  }
}
