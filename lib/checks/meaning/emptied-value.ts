import { removeVariable } from '../../edit/edit-environment';
import { resetSetting } from '../../edit/reset-setting';
import type { Check } from '../check';
import { locate, shown } from '../scene/locate';
import { touchedSlots } from '../scene/touched-slots';

export const emptiedValue: Check = {
  id: 'emptied-value',
  title: 'Empty value that falls back',
  severity: 'warning',
  about:
    'An empty variable or setting does not clear a value: a default takes its place, at times another than the usual one. The mend removes the empty entry.',
  *find(scene) {
    for (const slot of touchedSlots(scene)) {
      const { key, value, by, written, description } = slot;
      if (!value || !written || by === 'hidden' || description.noEffect) continue;
      const variable = written.steps
        .find(({ found, used, filledBy }) => found === 'variable' && used && filledBy === 'fallback')
        ?.name.slice(4);
      const isEmptied = by === 'fallback' && written.source !== 'default' && written.winner.text === '';
      if (variable === undefined && !isEmptied) continue;
      const { subjects, ...place } = locate(scene, slot);
      const fallback = shown(scene, slot, value);
      yield {
        ...place,
        subjects: [...subjects, ...(variable ? [variable] : [])],
        message: `${variable ?? key} is empty, which counts as not set: Unomi uses ${fallback ? `“${fallback}”` : 'a default'} instead.`,
        mend: {
          label: variable ? `Remove ${variable}` : 'Remove the empty value',
          apply: (workspace) =>
            variable
              ? removeVariable(workspace, variable)
              : resetSetting(workspace, key, written.winner.layer === 'system-property'),
        },
      };
    }
  },
};
