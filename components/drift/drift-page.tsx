'use client';

import { CircleCheck } from 'lucide-react';
import { type ChangeEvent, useMemo, useState } from 'react';
import { Button } from '@/components/ui/button';
import { countOf } from '@/components/ui/count-of';
import { Checkbox, Labelled, TextArea } from '@/components/ui/inputs';
import { Notice } from '@/components/ui/notice';
import { EmptyState, Page, Section } from '@/components/ui/page';
import { useWorkspace } from '@/components/workspace/use-workspace';
import { type Drift, findDrift } from '@/lib/drift/find-drift';
import { Coverage } from './coverage';
import { DriftTable } from './drift-table';

const NEITHER_FORMAT =
  'Nothing here is about Unomi’s configuration. Paste all that system:property prints (key=value lines), or config:list with its “Pid:” lines.';

function Differences({ drift }: { drift: Drift }) {
  const [showSame, setShowSame] = useState(false);
  const count = (verdict: string) => drift.rows.filter((row) => row.verdict === verdict).length;
  const rows = drift.rows.filter(({ verdict }) => showSame || verdict !== 'same');
  return (
    <Section
      title="Differences"
      description={
        <span role="status">
          {count('different')} different, {count('unknown')} unknown, {count('same')} the same.
        </span>
      }
      actions={
        <Checkbox label="Show equal values" checked={showSame} onChange={({ target }) => setShowSame(target.checked)} />
      }
    >
      {drift.otherHome && (
        <Notice tone="info">
          The server lives in <code>{drift.otherHome}</code>, so paths were compared as if this workspace did too.
        </Notice>
      )}
      {rows.length > 0 ? (
        <DriftTable rows={rows} />
      ) : (
        <EmptyState icon={CircleCheck} title="No drift in what was pasted" />
      )}
    </Section>
  );
}

export function DriftPage() {
  const workspace = useWorkspace();
  // A paste holds passwords. It lives in this state alone, and leaves the screen as soon as it is understood.
  const [taken, setTaken] = useState('');
  const [typed, setTyped] = useState('');
  const paste = [taken, typed].filter(Boolean).join('\n');
  const drift = useMemo(() => findDrift(workspace, paste), [workspace, paste]);
  const isUnderstood = (text: string) => findDrift(workspace, text).rows.length > 0;

  const enter = ({ target: { value: text }, nativeEvent }: ChangeEvent<HTMLTextAreaElement>) => {
    // A paste over a selection can leave the text shorter than it was.
    const isInserted = nativeEvent instanceof InputEvent && nativeEvent.inputType.startsWith('insertFrom');
    const isPasted = (isInserted || text.length > typed.length + 1) && isUnderstood(text);
    if (isPasted) setTaken([taken, text].filter(Boolean).join('\n'));
    setTyped(isPasted ? '' : text);
  };
  const clear = () => {
    setTaken('');
    setTyped('');
  };

  return (
    <Page
      wide
      title="Drift"
      description={
        <>
          Where a running server differs from this workspace. In its Karaf console, run <code>system:property</code>,{' '}
          <code>config:list</code> or both, and paste what they print.
        </>
      }
    >
      <div className="flex flex-col gap-2">
        <Labelled
          label="Console output"
          help="It is never saved or sent anywhere, and is gone when you leave this page."
          problem={typed.trim() !== '' && !isUnderstood(typed) ? NEITHER_FORMAT : undefined}
        >
          {(control) => (
            <TextArea
              {...control}
              mono
              rows={taken === '' ? 10 : 2}
              placeholder={taken === '' ? 'karaf@root()> config:list' : 'Paste more to add it'}
              value={typed}
              onChange={enter}
            />
          )}
        </Labelled>
        {paste !== '' && (
          <div className="flex items-center gap-3">
            <Button className="flex-none" onClick={clear}>
              Clear
            </Button>
            {taken !== '' && (
              <span className="text-muted">
                Read {countOf(taken.trimEnd().split('\n').length, 'line')}, kept out of sight since they may hold
                passwords.
              </span>
            )}
          </div>
        )}
      </div>
      {drift.rows.length > 0 && (
        <>
          <Differences drift={drift} />
          <Coverage drift={drift} />
        </>
      )}
    </Page>
  );
}
