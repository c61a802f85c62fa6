import type { Catalog, Setting } from '../../catalog/catalog';
import { memoize } from '../../remember/memoize';

/** Words that people use for one thing, each to one spelling. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^(es|elastic(?!search))/, 'elasticsearch'],
  [/^elasticsearch(hosts?|urls?|uris?|nodes?|address)$/, 'elasticsearchaddresses'],
  [/user$/, 'username'],
  [/(pass|passwd|pwd)$/, 'password'],
  [/^(admin|karaf|)password$/, 'rootpassword'],
  [/^port$/, 'httpport'],
  [/tls/, 'ssl'],
];

/** A key, a variable and a label of one setting differ mostly in prefix, case and punctuation. */
const essenceOf = (name: string) =>
  name
    .toLowerCase()
    .replace(/[^a-z\d]/g, '')
    .replace(/^.*unomi(?=.)/, '');

const indexOf = memoize((catalog: Catalog) => {
  const settings = [...catalog.settings.values()].filter(({ internal }) => !internal);
  const index = new Map<string, Setting>();
  for (const nameOf of [(s: Setting) => s.label, (s: Setting) => s.key, (s: Setting) => s.variable ?? s.deadVariable]) {
    for (const setting of settings.toReversed()) index.set(essenceOf(nameOf(setting) ?? setting.key), setting);
  }
  return { index, answers: new Map<string, Setting | undefined>() };
});

/** Whether at most `edits` insertions, deletions, replacements or swaps turn one text into the other. */
export function isWithinEdits(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same += 1;
  if (same === a.length || same === b.length) return true;
  if (edits === 0) return false;
  const skip = (inA: number, inB: number) => isWithinEdits(a.slice(same + inA), b.slice(same + inB), edits - 1);
  return skip(1, 1) || skip(1, 0) || skip(0, 1) || (a[same] === b[same + 1] && a[same + 1] === b[same] && skip(2, 2));
}

function search(index: ReadonlyMap<string, Setting>, name: string): Setting | undefined {
  const essence = essenceOf(name);
  const exact = index.get(essence) ?? index.get(SYNONYMS.reduce((text, rule) => text.replace(...rule), essence));
  if (exact || essence.length < 6) return exact;
  // provider2 is no typo for provider1.
  const digitsOf = (text: string) => text.replace(/\D/g, '');
  for (const edits of essence.length < 12 ? [1] : [1, 2]) {
    for (const [other, setting] of index)
      if (isWithinEdits(essence, other, edits) && digitsOf(other) === digitsOf(essence)) return setting;
  }
  // A name with a part left out, such as ELASTICSEARCH_PREFIX, counts where only one setting fits.
  const words = name
    .toLowerCase()
    .replace(/^.*unomi/, '')
    .split(/[^a-z\d]+/)
    .filter(Boolean);
  const distinct = [...new Set(words)];
  const fitting = new Set<Setting>();
  for (const [other, setting] of words.length > 1 ? index : [])
    if (distinct.every((word) => other.includes(word))) fitting.add(setting);
  return fitting.size === 1 ? [...fitting][0] : undefined;
}

/** Suggestions cost a search each, and nobody reads thousands of them. */
export const MAX_SUGGESTIONS = 50;
const MAX_REMEMBERED = 10_000;

/** The setting that a misspelt key or variable most likely means. */
export function suggestSetting(catalog: Catalog, name: string): Setting | undefined {
  const { index, answers } = indexOf(catalog);
  if (answers.size > MAX_REMEMBERED) answers.clear();
  if (!answers.has(name)) answers.set(name, search(index, name));
  return answers.get(name);
}
