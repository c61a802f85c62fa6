import { useEffect, useState } from 'react';
import { CopyButton } from '@/components/ui/copy-button';
import { Dialog } from '@/components/ui/dialog';
import { Labelled, TextInput } from '@/components/ui/inputs';
import { Notice } from '@/components/ui/notice';
import { getTab } from '@/components/workspace/persistence';
import { writeShareFragment } from '@/lib/saved/share-link';
import { MisplacedSecretsNotice, misplacedSecretsOf } from './misplaced-secrets-notice';

/** Beyond this, chat and mail programs start to cut links. */
const SAFE_LENGTH = 4000;

function ShareLink({ link }: { link: string }) {
  return (
    <>
      <Labelled label="Link" help="Host names, addresses and comments are in it, so anyone who has it can read those.">
        {(control) => (
          <div className="flex items-center gap-2">
            <TextInput {...control} mono readOnly value={link} onFocus={({ target }) => target.select()} />
            <CopyButton text={link} what="the link" />
          </div>
        )}
      </Labelled>
      {/^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname) && (
        <Notice tone="info">It opens for someone who also runs the editor at {location.host}.</Notice>
      )}
      {link.length > SAFE_LENGTH && (
        <Notice tone="warning">
          It has {link.length.toLocaleString('en')} characters, and some chat and mail programs cut such links. A saved
          file is safer.
        </Notice>
      )}
    </>
  );
}

export function ShareDialog({ onClose }: { onClose(): void }) {
  const [result, setResult] = useState<Awaited<ReturnType<typeof writeShareFragment>>>();
  useEffect(() => {
    writeShareFragment(getTab().current).then(setResult, () =>
      setResult({ problem: 'This browser cannot pack a link. Save the workspace as a file.' }),
    );
  }, []);
  return (
    <Dialog
      title="Share a link"
      description="The link itself carries a copy of the workspace, without its secrets. Nothing is uploaded."
      onClose={onClose}
    >
      <MisplacedSecretsNotice places={misplacedSecretsOf(getTab().current.workspace)} />
      {result &&
        ('problem' in result ? (
          <Notice tone="error">{result.problem}</Notice>
        ) : (
          <ShareLink link={location.origin + location.pathname + result.fragment} />
        ))}
    </Dialog>
  );
}
