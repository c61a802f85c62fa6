import { exportEtcFile, serverPathOf } from '@/lib/export/etc-files';
import type { ExportedFile } from '@/lib/export/exported-file';
import type { EtcFile } from '@/lib/workspace/etc-file';
import type { Workspace } from '@/lib/workspace/workspace';

/** A file of `etc/` that a page offers by itself. With no format to place it, the deployment says where it goes. */
export function deployedEtcFile(workspace: Workspace, file: EtcFile): ExportedFile {
  const exported = exportEtcFile(workspace, file);
  if (workspace.deployment.kind !== 'container') return exported;
  const path = serverPathOf(workspace, file.name);
  return { ...exported, whereItGoes: `Mount it into the container as ${path}, and recreate the container.` };
}
