import type { Setting } from '../../catalog/catalog';
import { cfgFileOf } from '../../catalog/file-names';
import { readersOf, variablesFeeding } from '../../resolve/receivers';
import type { ResolvedValue } from '../../resolve/resolution';
import { FORCING_PREFIX } from '../../resolve/resolve-settings';
import { mayBeWrappedSecret, settingWithGluedSecret } from '../misplaced-secrets';
import { namesOfSetting, placeOfDefinition } from '../scene/locate';
import type { Scene } from '../scene/scene';
import { isExtraProviderName } from './extra-provider';
import { moveKey } from './move-value';
import { counterpartOf, namesElsewhere, whenItExists } from './other-releases';
import { MAX_SUGGESTIONS, suggestSetting } from './suggest-setting';
import { settingsByOtherName, type UnreadName } from './unread-names';

/** The JVM, Karaf and their libraries read many properties that no file of Unomi names. */
const PLATFORM_KEY =
  /^(javax?|jakarta|jdk|sun|com\.sun|user|file|https?|ftp|socks\w*|networkaddress|karaf|felix|log4j2?|jetty|hazelcast|groovy|mvel2|io\.netty|hawtio|org\.(osgi|ops4j|eclipse|jboss|apache\.(?!unomi)\w+))\b/;

/** Some keys are searched for even past `MAX_SUGGESTIONS`, or without giving a finding. This bounds those searches. */
const MAX_SEARCHED_KEYS = 3_000;

interface Verdict {
  id: UnreadName['id'];
  message: string;
  subjects: string[];
  /** The setting that the value may move to. */
  target?: Setting;
}

function judgeKey(scene: Scene, stray: ResolvedValue, maySearch: boolean, maySuggest: boolean): Verdict | undefined {
  const { catalog } = scene;
  const { key, winner } = stray;
  const { byVariable, byDeadVariable, byServiceKey } = settingsByOtherName(catalog);
  const finding = (id: Verdict['id'], message: string, target?: Setting, name = key): Verdict => ({
    id,
    message,
    subjects: [
      name,
      ...(target ? namesOfSetting(scene, target.key) : []),
      ...namesElsewhere(name),
      ...variablesFeeding(stray),
    ],
    target: name === key ? target : undefined,
  });

  const exported = /^(export|set)$/i.test(key) ? /^"?(\w+)=/.exec(winner.text ?? '')?.[1] : undefined;
  const name = exported ?? key;
  if (exported || byVariable.has(name) || /^UNOMI_\w+$/.test(name)) {
    const target =
      byVariable.get(name) ?? byDeadVariable.get(name) ?? (maySearch ? suggestSetting(catalog, name) : undefined);
    const message = `${name} is a variable’s name, which does nothing as a key.${target ? ` The key is ${target.key}.` : ''}`;
    return finding('variable-as-key', message, target, name);
  }
  const fed = byServiceKey.get(key);
  if (fed)
    return finding(
      'service-key-as-setting',
      `${key} is a key of ${cfgFileOf(fed.readers.find((reader) => reader.key === key)?.pid ?? '')} and does nothing here. The setting is ${fed.key}.`,
      fed,
    );

  const when = key.startsWith('org.') || key.startsWith('unomi.') ? whenItExists(key, catalog.release) : undefined;
  if (when) {
    const counterpart = catalog.settings.get(counterpartOf(key) ?? '');
    const message = `Unomi ${catalog.release} does not read ${key}: it exists ${when}.${counterpart ? ` This release has ${counterpart.key}.` : ''}`;
    return finding('other-release', message, counterpart);
  }

  const glued = settingWithGluedSecret(catalog, stray);
  if (glued) {
    const message = `No = follows ${glued.key}, so the whole line is taken for another key, and the setting keeps its value.`;
    return finding('unknown-key', message, glued, glued.key);
  }
  if (winner.layer === 'system-property' && key.startsWith(FORCING_PREFIX)) {
    const forced = catalog.settings.get(key.slice(FORCING_PREFIX.length));
    const message = `${FORCING_PREFIX} works only in a properties file, so the -D option ${key} does nothing.`;
    return finding('unknown-key', message, forced);
  }

  const target = maySearch && maySuggest ? suggestSetting(catalog, key.replace(/^-D/, '')) : undefined;
  const isForeign = PLATFORM_KEY.test(key) || (winner.layer === 'system-property' && !/unomi/i.test(key));
  if (isForeign && !(target && target.key.split('.')[1] === key.split('.')[1])) return undefined;
  if (!target && mayBeWrappedSecret(stray)) {
    return finding(
      'unknown-key',
      'This line is neither a setting nor a comment, so it does nothing. A comment starts with #, and a value goes on only after a backslash.',
      undefined,
      winner.file,
    );
  }
  const hint = target ? `Did you mean ${target.key}?` : 'Unless a plugin of yours does, it has no effect.';
  return finding('unknown-key', `Nothing in Unomi ${catalog.release} reads ${key}. ${hint}`, target);
}

/** A verdict rests on the value and its release's catalogue alone, and an edit leaves the other values as they were. */
const verdicts = new WeakMap<ResolvedValue, { maySearch: boolean; maySuggest: boolean; verdict?: Verdict }>();

function verdictOn(scene: Scene, stray: ResolvedValue, maySearch: boolean, maySuggest: boolean): Verdict | undefined {
  const known = verdicts.get(stray);
  if (known?.maySearch === maySearch && known.maySuggest === maySuggest) return known.verdict;
  const verdict = judgeKey(scene, stray, maySearch, maySuggest);
  verdicts.set(stray, { maySearch, maySuggest, verdict });
  return verdict;
}

/** The operator's keys and `-D` options that neither the catalogue knows nor any value names. */
export function* unreadKeys(scene: Scene): Iterable<UnreadName> {
  const { catalog, resolution } = scene;
  let judged = 0;
  let count = 0;
  for (const stray of resolution.settings.values()) {
    const { key, winner } = stray;
    if (winner.layer === 'defaults' || catalog.settings.has(key) || key.includes('${')) continue;
    if (readersOf(resolution, key).length > 0 || isExtraProviderName(key)) continue;
    judged += 1;
    const verdict = verdictOn(scene, stray, judged <= MAX_SEARCHED_KEYS, count < MAX_SUGGESTIONS);
    if (!verdict) continue;
    count += 1;
    const { id, message, subjects, target } = verdict;
    const { file, line } = placeOfDefinition(scene, winner);
    yield { id, message, subjects, file, line, mend: moveKey(scene, stray, target) };
  }
}
