import { useMemo, useState } from 'react';
import { findingKey } from '@/components/fields/finding-notice';
import { Button } from '@/components/ui/button';
import { CodeBlock } from '@/components/ui/code-block';
import type { LineMark } from '@/components/ui/code-line';
import { countOf } from '@/components/ui/count-of';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import { RevealButton } from '@/components/ui/reveal-button';
import { useWorkspace } from '@/components/workspace/use-workspace';
import { type Change, previewMend } from '@/lib/checks/preview-mend';
import { MASK } from '@/lib/secrets/mask';
import type { Workspace } from '@/lib/workspace/workspace';
import { titleOf } from './finding-row';
import type { Act } from './use-last-action';

/** A change that is worked out once, so that the secrets which are previewed are the ones applied. */
export interface Proposal {
  title: string;
  before: Workspace;
  after: Workspace;
}

function ChangedLines({ change: { where, removed, added } }: { change: Change }) {
  const lines = [...removed, ...added].map((line) => line.replaceAll('\r', '\\r').replaceAll('\n', '\\n'));
  const marks = new Map<number, LineMark>(
    lines.map((_, index) => [index + 1, index < removed.length ? 'removed' : 'added']),
  );
  return (
    <figure className="overflow-hidden rounded-lg border">
      <figcaption className="border-b bg-panel px-3 py-1.5 font-medium wrap-anywhere">{where}</figcaption>
      <CodeBlock text={lines.join('\n')} marks={marks} isExcerpt />
    </figure>
  );
}

export function MendDialog({ proposal, act, onClose }: { proposal: Proposal; act: Act; onClose(): void }) {
  const { title, before, after } = proposal;
  const [isRevealed, setRevealed] = useState(false);
  const masked = useMemo(() => previewMend(before, after, MASK), [before, after]);
  const { changes, cleared, raised } = isRevealed ? previewMend(before, after, undefined) : masked;
  const hasSecrets = masked.changes.some(({ added, removed }) =>
    [...added, ...removed].some((line) => line.includes(MASK)),
  );
  const isStale = useWorkspace() !== before;

  function apply() {
    onClose();
    act(`Mended ${countOf(cleared.length, 'finding')}.`, () => after);
  }

  return (
    <Dialog
      title={title}
      description="Nothing changes until you apply it, and one Undo takes it back."
      onClose={onClose}
      footer={
        <>
          {hasSecrets && (
            <span className="mr-auto">
              <RevealButton revealed={isRevealed} onChange={setRevealed} what="secrets" />
            </span>
          )}
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" data-autofocus disabled={isStale || changes.length === 0} onClick={apply}>
            Apply
          </Button>
        </>
      }
    >
      {isStale && <Notice tone="warning">The workspace has changed since this preview. Open it again.</Notice>}
      {changes.length === 0 && (
        <Notice tone="warning">
          This cannot be written here, because the file that it belongs in was not imported.
        </Notice>
      )}
      {cleared.length > 0 && (
        <Notice tone="success" title={`Clears ${countOf(cleared.length, 'finding')}`}>
          {[...new Set(cleared.map(titleOf))].join(' · ')}
        </Notice>
      )}
      {raised.map((finding) => (
        <Notice key={findingKey(finding)} tone={finding.severity} title="Then still to settle">
          {finding.message}
        </Notice>
      ))}
      {changes.map((change) => (
        <ChangedLines key={change.where} change={change} />
      ))}
      {hasSecrets && (
        <p className="text-muted">
          Clients, probes and other nodes that use a changed secret need the new one when Unomi restarts.
        </p>
      )}
    </Dialog>
  );
}
