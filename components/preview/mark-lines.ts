import type { LineMark } from '@/components/ui/code-line';
import { findingsAt, isProblem } from '@/components/workspace/findings';
import { readValues } from '@/lib/properties/read-values';
import { memoize } from '@/lib/remember/memoize';
import { resolve } from '@/lib/resolve/resolve';
import { findFile, valuesOf } from '@/lib/workspace/files';
import type { Workspace } from '@/lib/workspace/workspace';

type Entries = readonly { key: string; text: string }[];

const NONE: Entries = [];

const textsByKey = memoize((entries: Entries) => {
  const texts = new Map<string, Set<string>>();
  for (const { key, text } of entries) texts.set(key, (texts.get(key) ?? new Set()).add(text));
  return texts;
});

/** Marks the entries that are new or changed since the import, and those whose field shows a problem. */
export function markLines(workspace: Workspace, name: string, shownText: string): Map<number, LineMark> {
  const file = findFile(workspace, name);
  if (!file) return new Map();
  const { catalog, settingsFiles } = resolve(workspace);
  const imported = workspace.imported && findFile(workspace.imported, name);
  const earlier = imported ? valuesOf(imported).entries : (catalog.files.get(name) ?? NONE);
  const earlierTexts = textsByKey(earlier);

  // Masking joins a continued secret into one line, so the lines are those of the text that is shown.
  const shownEntries = shownText === file.text ? undefined : readValues(shownText).entries;
  const marks = new Map<number, LineMark>();
  for (const [index, { key, text, line: ownLine }] of valuesOf(file).entries.entries()) {
    const line = shownEntries?.[index]?.line ?? ownLine;
    const problems = settingsFiles.includes(name) ? findingsAt(workspace, key).filter(isProblem) : [];
    if (problems.some(({ severity }) => severity === 'error')) marks.set(line, 'error');
    else if (problems.length > 0) marks.set(line, 'warning');
    else if (!earlierTexts.has(key)) marks.set(line, 'added');
    else if (!earlierTexts.get(key)?.has(text)) marks.set(line, 'changed');
  }
  return marks;
}
