import { Notice } from '@/components/ui/notice';
import { useSelected } from '@/components/workspace/use-workspace';
import { defaultsOf } from '@/lib/resolve/defaults-of';
import { resolve } from '@/lib/resolve/resolve';
import { valueInForce } from '@/lib/resolve/value-in-force';

/** Shown once a setting that decides where the data lives differs from what the server started with. */
export function DataNotice({ settingKey, children }: { settingKey: string; children: string }) {
  const tone = useSelected((workspace) => {
    const before = workspace.imported ? resolve(workspace.imported) : defaultsOf(workspace);
    if (valueInForce(before, settingKey).value === valueInForce(resolve(workspace), settingKey).value) return undefined;
    // Imported files come from an installation; without them it may well be a first one.
    return workspace.imported ? 'warning' : 'info';
  });
  return tone ? (
    <Notice tone={tone} quiet={tone === 'info'}>
      {children}
    </Notice>
  ) : null;
}
