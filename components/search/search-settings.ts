import { changedKeys } from '@/components/workspace/changed-keys';
import { settingOf } from '@/components/workspace/section-of-key';
import type { Setting } from '@/lib/catalog/catalog';
import { memoize } from '@/lib/remember/memoize';
import { resolve } from '@/lib/resolve/resolve';
import { valueInForce } from '@/lib/resolve/value-in-force';
import { findSecrets } from '@/lib/secrets/find-secrets';
import { maskValue } from '@/lib/secrets/mask';
import type { Workspace } from '@/lib/workspace/workspace';

export interface SettingHit {
  setting: Setting;
  /** Masked where it is a secret. */
  value: string;
}

const indexOf = memoize((workspace: Workspace) => {
  const resolution = resolve(workspace);
  const secrets = findSecrets(workspace);
  return [...new Set([...resolution.catalog.settings.keys(), ...changedKeys(workspace)])].map((key) => {
    const setting = settingOf(workspace, key);
    const value = valueInForce(resolution, key).value ?? '';
    const isSecret = secrets.setting(key);
    // Best first. A secret's value is not searched, since a hit would give it away.
    const texts = [
      setting.label,
      `${key} ${setting.variable ?? setting.deadVariable ?? ''}`,
      isSecret ? '' : value,
      `${setting.section} ${setting.group} ${setting.help}`,
    ];
    return { setting, value: isSecret ? maskValue(value) : value, texts: texts.map((text) => text.toLowerCase()) };
  });
});

export const wordsOf = (query: string): string[] => query.toLowerCase().split(/\s+/).filter(Boolean);

/** "port" starts a word of "HTTP port", but not of "Import". */
export const startsAWord = (text: string, word: string): boolean =>
  text
    .split(word)
    .slice(0, -1)
    .some((before) => !/\p{L}$/u.test(before));

/** The settings that hold every word in their label, key, variable, value or help; best first. */
export function searchSettings(workspace: Workspace, query: string): SettingHit[] {
  const words = wordsOf(query);
  const phrase = words.join(' ');
  return indexOf(workspace)
    .flatMap(({ setting, value, texts }) => {
      const places = words.map((word) => texts.findIndex((text) => text.includes(word)));
      if (places.includes(-1)) return [];
      const isExact = [setting.label, setting.key, setting.variable].some((name) => name?.toLowerCase() === phrase);
      const midWord = words.filter((word) => !texts.slice(0, 3).some((text) => startsAWord(text, word))).length;
      const penalty = (setting.internal ? 2 : setting.advanced ? 0.5 : 0) + 2 * midWord;
      return { setting, value, cost: isExact ? -1 : places.reduce((sum, place) => sum + place, penalty) };
    })
    .sort((a, b) => a.cost - b.cost);
}
