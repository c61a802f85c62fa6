import { cfgFileOf } from '../catalog/file-names';
import { mendSetting } from '../edit/mend-setting';
import { setServiceValue } from '../edit/set-service-value';
import { allValues } from '../resolve/receivers';
import { resolve } from '../resolve/resolve';
import { type Draft, reportKeyOf } from './draft';
import { linePlaces, propertyPlaces } from './places';

/** The operator's own keys, such as a second provider's: a placeholder in them may lose its setting, or `$[…]` come alive. */
export function holdOwnValues(draft: Draft): void {
  const settings = [...draft.catalog.settings.values(), ...draft.old.catalog.settings.values()];
  const described = new Set(
    settings.flatMap(({ key, readers }) => [key, ...readers.map((reader) => reportKeyOf(reader.pid, reader.key))]),
  );
  for (const { pid, value: old } of allValues(draft.old)) {
    const key = pid === undefined ? old.key : reportKeyOf(pid, old.key);
    if (old.winner.layer === 'defaults' || old.value === null || described.has(key) || draft.settled.has(key)) continue;
    const resolution = resolve(draft.workspace);
    const now = (pid === undefined ? resolution.settings : resolution.services.get(pid))?.get(old.key);
    if (!now || now.value === old.value) continue;
    const places = () =>
      pid === undefined
        ? propertyPlaces(draft.workspace, old.key)
        : linePlaces(draft.workspace, 'cfg-line', cfgFileOf(pid), [old.key]);
    const before = places();
    if (before.length === 0) continue;
    const { workspace, problem } =
      pid === undefined
        ? mendSetting(draft.workspace, old.key, old.value)
        : setServiceValue(draft.workspace, pid, old.key, old.value);
    draft.workspace = workspace;
    draft.record({
      kind: 'converted',
      key,
      label: old.key,
      message: `As it was written, ${draft.to} would fill its placeholders differently. ${problem ?? 'It now holds the old value itself.'}`,
      before,
      after: places(),
      needsDecision: problem !== undefined,
    });
  }
}
