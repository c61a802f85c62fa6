import type { Workspace } from '../workspace/workspace';
import type { ExportResult } from './export-result';
import { type ExportedFile, textFile } from './exported-file';
import { exportFirewall, exportProxy } from './perimeter-files';
import { exportCommands, exportMergeRule } from './task-files';

/** A part that is refused leaves its reason in its folder, and the rest of the bundle stands. */
function inFolder(folder: string, ...results: ExportResult[]): ExportedFile[] {
  const files = results.flatMap((result) => (result.refusal === undefined ? result.files : []));
  const reason = results.find(({ refusal }) => refusal !== undefined)?.refusal;
  const notices = new Set(results.flatMap((result) => (result.refusal === undefined ? result.notices : [])));
  if (reason) files.push(textFile('LEFT-OUT.txt', `${reason}\n`, `This part is left out. ${reason}`));
  if (notices.size > 0) {
    files.push(textFile('NOTES.txt', `${[...notices].join('\n\n')}\n`, 'Read it before you use the files beside it.'));
  }
  return files.map((file) => ({ ...file, path: `${folder}/${file.path}` }));
}

/** What goes into the bundle beside `etc/` and `bin/`. */
export const bundleExtras = (workspace: Workspace): ExportedFile[] => [
  ...inFolder('proxy', exportProxy(workspace, 'nginx'), exportProxy(workspace, 'apache')),
  ...inFolder('firewall', exportFirewall(workspace)),
  ...inFolder('accounts', exportCommands(workspace)),
  ...inFolder('merging', exportMergeRule(workspace)),
];
