import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { editWorkspace } from '@/components/workspace/store';
import { useSelected } from '@/components/workspace/use-workspace';
import { mendSetting } from '@/lib/edit/mend-setting';
import { resetSetting } from '@/lib/edit/reset-setting';
import { defaultsOf } from '@/lib/resolve/defaults-of';
import { resolve } from '@/lib/resolve/resolve';
import { valueInForce } from '@/lib/resolve/value-in-force';
import { whyAllowsEverything } from '@/lib/scripting/class-filter';
import type { Workspace } from '@/lib/workspace/workspace';
import { ALLOW_KEY } from './class-lists';

const CAUSES = { blank: 'A blank list', all: 'The word “all”', wildcard: 'The entry *' };

function restoreDefaultList(workspace: Workspace): Workspace {
  const list = valueInForce(defaultsOf(workspace), ALLOW_KEY).value ?? '';
  const reset = resetSetting(workspace, ALLOW_KEY);
  return valueInForce(resolve(reset), ALLOW_KEY).value === list
    ? reset
    : mendSetting(workspace, ALLOW_KEY, list).workspace;
}

export function FilterOffWarning() {
  const cause = useSelected((workspace) => {
    const { value, by } = valueInForce(resolve(workspace), ALLOW_KEY);
    return value === null || by === 'unset' ? undefined : whyAllowsEverything(value);
  });
  if (!cause) return null;
  return (
    <Notice
      tone="error"
      title="The class filter is off"
      actions={
        <Button size="sm" onClick={() => editWorkspace(restoreDefaultList)}>
          Restore the default list
        </Button>
      }
    >
      {CAUSES[cause]} lets a script load every class that is not forbidden by name. Whoever gets a script past the other
      filters can then run commands on the server.
    </Notice>
  );
}
