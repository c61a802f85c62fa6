import type { Setting } from '../catalog/catalog';
import { mendSetting } from '../edit/mend-setting';
import { FILTER_PREFIX, patternFileText } from '../scripting/pattern-files';
import { findFile, putFile } from '../workspace/files';
import type { Draft } from './draft';
import { setAllAside } from './edit-place';
import { findPlaces, type Place } from './places';

/** The result is what now holds the patterns, or undefined where they could not be written. */
function writePatterns(draft: Draft, target: Setting, patterns: string): string | undefined {
  if (target.type !== 'path') {
    draft.workspace = mendSetting(draft.workspace, target.key, patterns).workspace;
    return target.key;
  }
  const name = `${target.key.slice(FILTER_PREFIX.length + 1).replace('.', '-')}.json`;
  if (findFile(draft.workspace, name)) return undefined;
  const text = patternFileText(patterns.split(',').filter(Boolean));
  draft.workspace = putFile(draft.workspace, { name, text, encoding: 'utf8' });
  return `etc/${name}`;
}

function convertList(draft: Draft, source: Setting, targets: readonly Setting[]): void {
  const patterns = draft.oldValue(source.key);
  const before = findPlaces(draft.workspace, source);
  const rule = targets.some(({ type }) => type === 'path')
    ? 'Patterns now stand in a JSON file for each language, and the setting names that file.'
    : 'Each language now has its own list.';
  const record = (outcome: string, needsDecision: boolean, after: readonly Place[] = []) =>
    draft.record({
      kind: needsDecision ? 'unconverted' : 'converted',
      key: source.key,
      message: `${rule} ${outcome}`,
      before,
      after,
      needsDecision,
    });

  const kept = setAllAside(draft, before);
  if (patterns === null) {
    record('Yours are unknown, so move them by hand: read as a file name, they would match nothing.', true, kept);
  } else if (patterns.trim() === 'all') {
    record(
      '“all” has no equal: only the patterns that plugins bring are allowed. List those of your own scripts.',
      true,
      kept,
    );
  } else if (patterns === draft.oldDefault(source.key)) {
    record('You had the shipped patterns, and get those of the new release.', false, kept);
  } else {
    const homes = targets.map((target) => writePatterns(draft, target, patterns));
    const isWritten = homes.every((home) => home !== undefined);
    record(
      isWritten ? `Yours are now in ${homes.join(' and ')}.` : 'You already have that file: add these to it.',
      !isWritten,
      kept,
    );
  }
}

/** Expression patterns were one inline list in 1.5.2, one for each language in 1.5.3, and are files since. */
export function convertPatterns(draft: Draft): void {
  for (const source of draft.old.catalog.settings.values()) {
    const [, language, list] =
      /^org\.apache\.unomi\.scripting\.filter\.(?:(\w+)\.)?(allow|forbid)$/.exec(source.key) ?? [];
    if (source.type !== 'list' || list === undefined) continue;
    const targets = (language ? [language] : ['mvel', 'ognl']).flatMap(
      (name) => draft.catalog.settings.get(`${FILTER_PREFIX}.${name}.${list}`) ?? [],
    );
    if (targets.length === 0) continue;
    for (const { key } of [source, ...targets]) draft.settled.add(key);
    const isSet = findPlaces(draft.workspace, source).length > 0;
    if (isSet || draft.oldValue(source.key) === 'all') convertList(draft, source, targets);
  }
}
