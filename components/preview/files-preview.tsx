import { useMemo } from 'react';
import { ExportResultView, etcFileOf } from '@/components/fields/export-result-view';
import { useExporter } from '@/components/fields/use-export';
import type { LineMark } from '@/components/ui/code-line';
import { Notice } from '@/components/ui/notice';
import { useWorkspace } from '@/components/workspace/use-workspace';
import { editsGoToVariables } from '@/lib/edit/edit-environment';
import { exportEtcFiles } from '@/lib/export/etc-files';
import type { Exported, ExportResult } from '@/lib/export/export-result';
import type { ExportedFile } from '@/lib/export/exported-file';
import { nearestFormat } from '@/lib/export/nearest-format';
import { LEFT_OUT_SECRET } from '@/lib/placeholders/markers';
import { memoize } from '@/lib/remember/memoize';
import type { Workspace } from '@/lib/workspace/workspace';
import { markLines } from './mark-lines';

const linesOf = (text = '') => text.split(/\r?\n/);
const nameInLine = (line: string) => /^\s*(?:export |set ")?([A-Za-z_][\w.-]*)(?:=|: ")/.exec(line)?.[1];

const linesIn = memoize(({ files }: Exported) => {
  const earlier = new Set(files.flatMap(({ text }) => linesOf(text)));
  return { earlier, names: new Set([...earlier].map(nameInLine)) };
});

/** Marks the variables that the same export of the imported inputs does not have, or has with another value. */
function markVariables(file: ExportedFile, before: ExportResult | undefined): Map<number, LineMark> {
  if (!before || before.refusal !== undefined) return new Map();
  const { earlier, names } = linesIn(before);
  const marks = new Map<number, LineMark>();
  for (const [index, line] of linesOf(file.text).entries()) {
    const name = nameInLine(line);
    if (name && name === name.toUpperCase() && !earlier.has(line))
      marks.set(index + 1, names.has(name) ? 'changed' : 'added');
  }
  return marks;
}

function marksOf(workspace: Workspace, file: ExportedFile, before?: ExportResult) {
  const own = etcFileOf(file);
  if (!own) return markVariables(file, before);
  return own.text === file.text ? (shownText: string) => markLines(workspace, own.name, shownText) : undefined;
}

function PlannedFiles({ workspace }: { workspace: Workspace }) {
  const formatId = nearestFormat(workspace);
  const exporter = useExporter(formatId);
  const { imported, deployment, release, home } = workspace;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the rest of the workspace does not reach these files
  const before = useMemo(
    () => exporter?.({ ...workspace, ...(imported ?? { files: [], variables: [], systemProperties: [] }) }),
    [exporter, imported, deployment, release, home],
  );
  const result = exporter?.(workspace);
  if (!result) return null;
  if (result.refusal !== undefined) {
    return (
      <Notice tone="error" title="These files cannot be written yet">
        {result.refusal}
      </Notice>
    );
  }
  return <ExportResultView formatId={formatId} result={result} marks={(file) => marksOf(workspace, file, before)} />;
}

/** The files of the way in which the workspace is deployed. Plain `etc/` files need no exporter, so they show at once. */
export function FilesPreview() {
  // Not deferred: a second frame would cost more than the preview's own work.
  const workspace = useWorkspace();
  const isIncomplete = workspace.files.some(({ unknown, text }) => unknown || text.includes(LEFT_OUT_SECRET));
  if (isIncomplete || editsGoToVariables(workspace)) return <PlannedFiles workspace={workspace} />;
  return (
    <>
      <ExportResultView
        formatId="properties"
        result={{ files: exportEtcFiles(workspace), notices: [] }}
        marks={(file) => marksOf(workspace, file)}
      />
      {workspace.files.every((file) => file.isDefaults) && (
        <p className="px-6 pt-6 text-center text-balance text-muted">
          Nothing is set yet. Change a setting and its line appears here.
        </p>
      )}
    </>
  );
}
