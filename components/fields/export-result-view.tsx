import { Download } from 'lucide-react';
import { memo } from 'react';
import { Button } from '@/components/ui/button';
import { downloadFile } from '@/components/ui/download-file';
import type { FilePreviewProps } from '@/components/ui/file-preview';
import { useStableAction } from '@/components/ui/use-stable-action';
import { noteDownloaded } from '@/components/workspace/note-downloaded';
import { amendWorkspace, getWorkspace } from '@/components/workspace/store';
import { exportPathOf } from '@/lib/export/etc-files';
import type { Exported } from '@/lib/export/export-result';
import type { ExportedFile } from '@/lib/export/exported-file';
import { findFormat } from '@/lib/export/formats';
import { forgetMisreadings } from '@/lib/resolve/present-readings';
import { useConfirmDownload } from './confirm-download';
import { ExportNotices } from './export-notices';
import { ExportedFilePreview } from './exported-file-preview';

/** The workspace's `etc/` file that an exported one is, in whatever folder the format puts it. */
export const etcFileOf = ({ path }: ExportedFile) =>
  getWorkspace().files.find(({ name }) => `/${path}`.endsWith(`/${exportPathOf(name)}`));

/** A misreading is forgotten once the file that mends it has been taken. */
function noteTaken(file: ExportedFile, all: readonly ExportedFile[]): void {
  const own = etcFileOf(file);
  if (own) noteDownloaded(own.name);
  else if (!all.some((other) => etcFileOf(other)?.misread)) amendWorkspace(forgetMisreadings);
}

const ZipOffer = memo(function ZipOffer(props: { words: string; isPrimary?: boolean; onDownload(): void }) {
  const { words, isPrimary, onDownload } = props;
  return (
    <div className="flex flex-wrap items-center justify-between gap-2">
      <p className="min-w-0 flex-1 basis-40 text-muted wrap-anywhere">{words}</p>
      <Button
        variant={isPrimary ? 'primary' : 'secondary'}
        size={isPrimary ? 'md' : 'sm'}
        icon={Download}
        onClick={onDownload}
      >
        Download all as zip
      </Button>
    </div>
  );
});

interface ExportResultViewProps {
  formatId: string;
  result: Exported;
  /** The zip's button is the view's main action. */
  isPrimary?: boolean;
  marks?(file: ExportedFile): FilePreviewProps['marks'];
}

/** An export's notices and files, with one zip of them where there are several. */
export function ExportResultView({ formatId, result, isPrimary, marks }: ExportResultViewProps) {
  const { guard, question } = useConfirmDownload();
  const ready = result.files.find(({ contents }) => contents);
  const files = ready?.contents ?? result.files;
  const mendsInputs = findFormat(formatId)?.group !== 'perimeter';
  const zipName = ready?.path ?? `unomi-${formatId}.zip`;
  const saveZip = async () => {
    const { bytes } = ready ?? (await import('@/lib/export/zip-files')).zipFiles(zipName, files, '');
    downloadFile(zipName, bytes);
    if (mendsInputs) amendWorkspace(forgetMisreadings);
  };
  const downloadZip = useStableAction(() => guard(saveZip));
  return (
    <>
      <ExportNotices notices={result.notices} />
      {(ready || files.length > 1) && (
        <ZipOffer
          words={ready?.whereItGoes ?? `These ${files.length} files belong together.`}
          isPrimary={isPrimary}
          onDownload={downloadZip}
        />
      )}
      {files.map((file) => (
        <ExportedFilePreview
          key={`${formatId}/${file.path}`}
          file={file}
          marks={marks?.(file)}
          guard={guard}
          onDownloaded={() => mendsInputs && !ready && noteTaken(file, files)}
        />
      ))}
      {question}
    </>
  );
}
