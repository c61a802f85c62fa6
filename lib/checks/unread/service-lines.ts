import { cfgFileOf, USERS_FILE } from '../../catalog/file-names';
import { setFileEntry } from '../../edit/edit-files';
import { setSetting } from '../../edit/set-setting';
import { allValues, receiversOf, variablesFeeding } from '../../resolve/receivers';
import type { Check } from '../check';
import { namesOfSetting, placeOf, placeOfDefinition } from '../scene/locate';
import type { Scene } from '../scene/scene';
import { touchedSlots } from '../scene/touched-slots';

const shippedText = ({ catalog }: Scene, file: string, key: string) =>
  catalog.files.get(file)?.findLast((entry) => entry.key === key)?.text;

const hiddenSetting: Check = {
  id: 'hidden-setting',
  title: 'Setting hidden by a service file',
  severity: 'warning',
  about:
    'A setting is set, but a `.cfg` file or `users.properties` has a literal or no line for it, or from 3.0.0 a variable replaces the service’s key. The mend restores the shipped line.',
  *find(scene) {
    for (const { key, description, by, received, value } of touchedSlots(scene)) {
      const setting = scene.resolution.settings.get(key);
      if (!setting || setting.source === 'default') continue;
      const isAccountHidden =
        description.accountPassword &&
        receiversOf(scene.resolution, key).length === 0 &&
        [...scene.resolution.accounts.values()].every((account) => account.value !== null);
      const reader = isAccountHidden
        ? { pid: USERS_FILE, key: '' }
        : scene.catalog.settings.get(key)?.readers.find(({ pid }) => !received || pid === received.pid);
      if (!reader || !(isAccountHidden || by === 'dropped' || (by === 'hidden' && value !== setting.value))) continue;
      const file = isAccountHidden ? USERS_FILE : cfgFileOf(reader.pid);
      const winner = received?.value.winner;
      const isReplaced = winner?.layer === 'variable' || winner?.layer === 'setting';
      const cause = isReplaced
        ? `${winner.name} replaces it in the service`
        : by === 'dropped'
          ? `${file} has no ${reader.key} line`
          : `${file} has a value of its own`;
      const text = isReplaced ? undefined : shippedText(scene, file, reader.key);
      yield {
        ...placeOf(scene, setting),
        subjects: [...namesOfSetting(scene, key), ...variablesFeeding(setting)],
        message: `${variablesFeeding(setting)[0] ?? key} does nothing, because ${cause}.`,
        mend: text?.includes(key)
          ? {
              label: `Let ${file} read the setting`,
              apply: (workspace) => setFileEntry(workspace, file, reader.key, text),
            }
          : undefined,
      };
    }
  },
};

const unusedFallback: Check = {
  id: 'unused-fallback',
  title: 'Edited fallback that never applies',
  severity: 'warning',
  about:
    'In a `.cfg` file or `users.properties` the text after `:-` was changed, but the defaults file always sets that key. The mend sets the key.',
  *find(scene) {
    for (const { pid, value } of allValues(scene.resolution)) {
      const { winner, steps } = value;
      if (pid === undefined || winner.layer !== 'operator-file' || steps.length === 0) continue;
      const fallbackIn = (text: string | null | undefined) => /^\$\{([\w.-]+):-([^{}]*)\}/.exec(text ?? '') ?? [];
      const [, key = '', fallback] = fallbackIn(winner.text);
      const setting = scene.resolution.settings.get(key);
      if (!fallback || setting?.source !== 'default' || !setting.value || setting.value === fallback) continue;
      if (fallbackIn(shippedText(scene, winner.file ?? '', value.key))[2] === fallback) continue;
      yield {
        ...placeOfDefinition(scene, winner),
        subjects: [...namesOfSetting(scene, key), value.key],
        message: `The text after :- in ${value.key} is never used, because the defaults file always sets ${key}. Unomi gets that default.`,
        mend: { label: 'Make this text count', apply: (workspace) => scene.slot(key).set(workspace, fallback) },
      };
    }
  },
};

const replacedLine: Check = {
  id: 'replaced-service-line',
  title: 'Service line that is replaced',
  severity: 'warning',
  about:
    'From 3.0.0 a variable or a setting named after a service and its key replaces the literal in the `.cfg` file. The mend gives that setting the value.',
  *find(scene) {
    for (const { value } of scene.since('3.0.0') ? allValues(scene.resolution) : []) {
      const { key, winner, overruled } = value;
      const loser = winner.layer === 'variable' || winner.layer === 'setting' ? overruled[0] : undefined;
      const text = loser?.layer === 'operator-file' ? loser.text : null;
      if (!loser || text === null || text.includes('${') || text === value.value) continue;
      const slot = scene.catalog.settings.has(winner.name) ? scene.slot(winner.name) : undefined;
      yield {
        ...placeOfDefinition(scene, loser),
        subjects: [key, winner.name],
        message: `Karaf replaces ${key} with the ${winner.layer} ${winner.name}, so this line of ${loser.file} does nothing.`,
        mend:
          slot && !slot.isSet
            ? { label: 'Make this value count', apply: (workspace) => setSetting(workspace, slot.key, text).workspace }
            : undefined,
      };
    }
  },
};

export const SERVICE_LINE_CHECKS = [hiddenSetting, unusedFallback, replacedLine];
