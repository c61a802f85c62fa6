import { describeSetting } from '../../catalog/describe-setting';
import { isPropertiesFile } from '../../catalog/file-names';
import { editFile } from '../../edit/edit-files';
import { parseProperties, type RawEntry, splitLines } from '../../properties/parse-properties';
import { keyOf } from '../../properties/read-values';
import { memoize } from '../../remember/memoize';
import type { EtcFile } from '../../workspace/etc-file';
import { originOfLine, valuesOf } from '../../workspace/files';
import type { Check } from '../check';
import { namesOfLine } from '../scene/locate';
import { halvedBackslashes } from './halved-backslashes';

interface Slip {
  id: 'swallowed-line' | 'lost-backslash';
  entry: RawEntry;
  /** The keys of the lines that it swallows. */
  swallowed?: string[];
  message: string;
  label: string;
  /** From the entry as it is written to how it should be. */
  rewrite(written: string): string;
}

const NEXT_ENTRY = /^\s*([A-Za-z_][\w-]*(?:\.[\w-]+){2,}|[A-Z][A-Z\d]*_[A-Z\d_]+)\s*(?:=|:\s)/;
const startsEntry = (line: string) => NEXT_ENTRY.exec(line)?.[1];
/** A backslash that is no escape that anybody writes on purpose. Pairs match too, so that they are stepped over. */
const BACKSLASH = /\\(?:[\\:=#! {}$"',]|u[\da-fA-F]{4})|(\\)(?![\r\n])/g;
const loneBackslashes = (text: string, replacement: string) =>
  text.replace(BACKSLASH, (match, lone) => (lone ? replacement : match));

function swallowing(entry: RawEntry, written: string): Slip | undefined {
  const swallowed = splitLines(written)
    .slice(1)
    .flatMap(({ content }) => startsEntry(content) ?? []);
  if (swallowed.length === 0) return undefined;
  return {
    id: 'swallowed-line',
    entry,
    swallowed,
    message: `The line of ${keyOf(entry)} ends in a backslash, so ${swallowed[0]} becomes part of its value and is never set.`,
    label: 'Remove the backslash',
    rewrite: (text) =>
      text.replace(
        /\\(?=((?:\r\n|\r(?!\n)|\n)(?:[ \t]*(?:[#!].*)?(?:\r\n|\r(?!\n)|\n))*)(.*))/g,
        (slash, _gap, next: string) => (startsEntry(next) ? '' : slash),
      ),
  };
}

function brokenContinuation(entry: RawEntry): Slip | undefined {
  if (!/,[ \t]*\\[ \t]+$/.test(entry.rawValue)) return undefined;
  const message = `A space follows the backslash at the end of ${keyOf(entry)}, so the list stops there and the next line is read as a key.`;
  return { id: 'swallowed-line', entry, message, label: 'Remove the space', rewrite: (text) => text.trimEnd() };
}

function lostBackslash(entry: RawEntry, isBadEscape: boolean): Slip | undefined {
  const { rawValue } = entry;
  if (loneBackslashes(rawValue, '') === rawValue) return undefined;
  const key = keyOf(entry);
  const { type } = describeSetting(key, '');
  const isPath = type !== 'secret' && (type === 'path' || /(^|:-)[A-Za-z]:\\|^\$\{karaf\.\w+\}\\/.test(rawValue));
  if (!isPath && !isBadEscape && type !== 'secret') return undefined;
  const effect = isBadEscape
    ? 'A \\u without four hex digits stops Karaf from reading escapes and includes in the rest of the file'
    : 'Karaf takes a single backslash for an escape and drops it';
  return {
    id: 'lost-backslash',
    entry,
    message: `${key} holds ${isPath ? 'a Windows path' : 'a single backslash'}. ${effect}.`,
    label: isPath ? 'Use forward slashes' : 'Double the backslash',
    rewrite: (text) => loneBackslashes(text, isPath ? '/' : '\\\\'),
  };
}

const slipsOf = memoize((file: EtcFile): Slip[] => {
  if (!isPropertiesFile(file.name) || !file.text.includes('\\')) return [];
  const { entries, dangling } = parseProperties(file.text);
  const { badEscape, typed } = valuesOf(file);
  const slips = entries.flatMap(
    (entry) =>
      swallowing(entry, file.text.slice(entry.start, entry.end)) ??
      brokenContinuation(entry) ??
      (typed ? undefined : lostBackslash(entry, badEscape?.line === entry.line)) ??
      [],
  );
  if (!dangling) return slips;
  const message = `The file ends in a backslash, so Karaf drops its last entry, ${keyOf(dangling)}.`;
  return [
    ...slips,
    {
      id: 'swallowed-line',
      entry: dangling,
      message,
      label: 'Remove the backslash',
      rewrite: (text) => text.slice(0, -1),
    },
  ];
});

const findSlips = (id: Slip['id']): Check['find'] =>
  function* (scene) {
    for (const file of scene.workspace.files) {
      for (const { entry, swallowed = [], message, label, rewrite, ...slip } of slipsOf(file)) {
        if (slip.id !== id) continue;
        const change = (text: string) =>
          text.slice(0, entry.start) + rewrite(text.slice(entry.start, entry.end)) + text.slice(entry.end);
        yield {
          ...originOfLine(scene.workspace, file.name, entry.line),
          subjects: [keyOf(entry), ...swallowed].flatMap((key) => namesOfLine(scene, file.name, key)),
          message,
          mend: { label, apply: (workspace) => editFile(workspace, file.name, change) },
        };
      }
    }
  };

export const FILE_SYNTAX_CHECKS: readonly Check[] = [
  {
    id: 'swallowed-line',
    title: 'Line continued by accident',
    severity: 'warning',
    about:
      'A final backslash joins the next entry to this one or drops the file’s last entry, or a space after it cuts a list short.',
    find: findSlips('swallowed-line'),
  },
  {
    id: 'lost-backslash',
    title: 'Windows path or lost backslash',
    severity: 'warning',
    about:
      'A path or a password has single backslashes, which Karaf reads as escapes, or its variable has two in a row, which become one. The mend uses forward slashes in a path, and doubles them elsewhere.',
    find: (scene) => [...findSlips('lost-backslash')(scene), ...halvedBackslashes(scene)],
  },
];
