import { Download } from 'lucide-react';
import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Checkbox } from '@/components/ui/inputs';
import { Notice } from '@/components/ui/notice';
import { getTab } from '@/components/workspace/persistence';
import { holdsSecrets } from '@/lib/saved/browser/loses-secrets';
import { savedFileName } from '@/lib/saved/write-saved';
import { downloadWorkspace } from './actions';
import { MisplacedSecretsNotice, misplacedSecretsOf } from './misplaced-secrets-notice';

/** Saves this tab's copy of a workspace, which has the very last keystroke. */
export function SaveDialog({ id, onClose }: { id: string; onClose(): void }) {
  const [withSecrets, setWithSecrets] = useState(false);
  const entry = getTab().copy(id) ?? getTab().current;
  const misplaced = misplacedSecretsOf(entry.workspace);
  const save = () => {
    downloadWorkspace(entry, withSecrets);
    onClose();
  };
  const footer = (
    <Button variant="primary" icon={Download} data-autofocus onClick={save}>
      Save
    </Button>
  );
  return (
    <Dialog title="Save as a file" shape="sm" onClose={onClose} footer={footer}>
      <p className="wrap-anywhere">
        <code>{savedFileName(entry.name)}</code> holds the whole workspace as JSON. Open it here again, or give it to
        the command line.
      </p>
      {holdsSecrets(entry) ? (
        <div className="flex flex-col gap-2">
          <Checkbox
            label="Include secrets"
            checked={withSecrets}
            onChange={({ target }) => setWithSecrets(target.checked)}
          />
          <Notice tone={withSecrets ? 'warning' : 'neutral'}>
            {withSecrets
              ? 'Passwords and keys will be in the file in plain text. Keep it out of git.'
              : `${misplaced.length === 0 ? 'Without them it is fit for git. ' : ''}Whoever opens it is asked for the missing secrets.`}
          </Notice>
        </div>
      ) : (
        misplaced.length === 0 && <p className="text-muted">It holds no secrets.</p>
      )}
      {!withSecrets && <MisplacedSecretsNotice places={misplaced} />}
    </Dialog>
  );
}
