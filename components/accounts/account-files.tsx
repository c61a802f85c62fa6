import { useConfirmDownload } from '@/components/fields/confirm-download';
import { deployedEtcFile } from '@/components/fields/deployed-etc-file';
import { ExportedFilePreview } from '@/components/fields/exported-file-preview';
import { Notice } from '@/components/ui/notice';
import { noteDownloaded } from '@/components/workspace/note-downloaded';
import { useResolution, useWorkspace } from '@/components/workspace/use-workspace';
import { LOCAL_USER } from '@/lib/accounts/read-accounts';
import { USERS_FILE } from '@/lib/catalog/file-names';
import { ownFile } from '@/lib/edit/edit-files';
import { refuseLeftOutSecrets } from '@/lib/export/plan/unknown-inputs';

/** The accounts file, and the operator's file that names the console's user, where one does. */
export function AccountFiles() {
  const workspace = useWorkspace();
  const label = useResolution().settings.get(LOCAL_USER)?.winner;
  const names = label?.layer === 'operator-file' && label.file ? [USERS_FILE, label.file] : [USERS_FILE];
  const { guard, question } = useConfirmDownload();
  const files = names.map((name) => ownFile(workspace, name)).filter(({ unknown }) => !unknown);
  const refused = refuseLeftOutSecrets(files);
  if (refused) return <Notice tone="error">{refused.refusal}</Notice>;
  return (
    <>
      {files.map((file) => (
        <ExportedFilePreview
          key={file.name}
          file={deployedEtcFile(workspace, file)}
          guard={guard}
          onDownloaded={() => noteDownloaded(file.name)}
        />
      ))}
      {question}
    </>
  );
}
