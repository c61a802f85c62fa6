import { memoize } from '../../remember/memoize';
import { translateJavaPattern } from '../../scripting/java-pattern';
import { FILTER_PREFIX, patternFileAt, patternsIn, type Role } from '../../scripting/pattern-files';
import type { EtcFile } from '../../workspace/etc-file';
import { findFile, originOfLine } from '../../workspace/files';
import type { Check } from '../check';
import { type Location, locate } from '../scene/locate';
import type { Scene } from '../scene/scene';
import type { Slot } from '../scene/slot';

export interface PatternList {
  role: Role;
  slot: Slot;
  /** The operator's file that the setting names. */
  file?: EtcFile;
  /** Undefined for a file that was not given, or is no JSON list. */
  patterns?: readonly string[];
  location(): Location;
}

/** The expression filter's lists: patterns in the setting itself up to 1.5.3, and in a file from then on. */
export const patternLists = memoize((scene: Scene): PatternList[] =>
  ['', 'mvel.', 'ognl.'].flatMap((language) =>
    (['allow', 'forbid'] as const).flatMap((role): PatternList[] => {
      const slot = scene.slot(`${FILTER_PREFIX}.${language}${role}`);
      const { workspace } = scene;
      const path = slot.value;
      if (path === null) return [];
      const location = () => locate(scene, slot);
      if (slot.description.type !== 'path') return [{ role, slot, location, patterns: path ? path.split(',') : [] }];
      const file = findFile(workspace, patternFileAt(workspace, path) ?? '');
      if (!file || file.unknown) return [{ role, slot, location }];
      const inFile = () => ({
        subjects: [...location().subjects, file.name],
        ...originOfLine(workspace, file.name, 1),
      });
      return [{ role, slot, file, patterns: patternsIn(file), location: inFile }];
    }),
  ),
);

/** The first pattern that Java refuses. Unomi stops there too. */
const firstInvalid = memoize((file: EtcFile): { number?: number; line?: number; cause?: string } => {
  for (const [index, pattern] of (patternsIn(file) ?? []).entries()) {
    const translated = translateJavaPattern(pattern);
    if (translated.kind !== 'invalid') continue;
    const start = [...file.text.matchAll(/"(?:[^"\\]|\\.)*"/g)][index]?.index;
    return { number: index + 1, line: file.text.slice(0, start ?? 0).split('\n').length, cause: translated.cause };
  }
  return {};
});

const LOST = { allow: 'so the scripts that it should allow are refused', forbid: 'so it blocks nothing' };

export const brokenPatternFile: Check = {
  id: 'broken-pattern-file',
  title: 'Broken expression pattern file',
  severity: 'warning',
  about:
    'From 1.5.4, an allow or forbid file is no JSON list, or its setting holds patterns instead of a path. An error where Java cannot compile a pattern, which stops the scripting service.',
  *find(scene) {
    const languages = scene.value(`${FILTER_PREFIX}.collections`)?.split(',');
    for (const { role, slot, file, patterns, location } of patternLists(scene)) {
      const { label, type } = slot.description;
      if (type !== 'path' || languages?.every((language) => slot.key !== `${FILTER_PREFIX}.${language}.${role}`))
        continue;
      if (!file) {
        if (!/^all$|[*|^]|\\Q/.test(slot.value ?? '')) continue;
        const message = `${label}: since 1.5.4 this names a JSON file, and no longer holds patterns. Unomi finds no such file, ${LOST[role]}.`;
        yield { ...location(), message };
      } else if (!patterns) {
        const message = `${file.name} is no JSON list. Unomi takes a file that it cannot parse to be empty, ${LOST[role]}. In JSON, each backslash is written twice.`;
        yield { ...location(), message };
      } else {
        const { number, line, cause } = firstInvalid(file);
        if (number === undefined) continue;
        yield {
          ...location(),
          ...originOfLine(scene.workspace, file.name, line),
          severity: 'error',
          message: `Java cannot compile pattern ${number} of ${file.name}. ${cause} By its source code, Unomi’s scripting service then fails to start.`,
        };
      }
    }
  },
};
