import { useState } from 'react';
import { FromSecrets } from '@/components/fields/from-secrets';
import { Labelled, TextInput } from '@/components/ui/inputs';
import { Notice } from '@/components/ui/notice';
import { Card } from '@/components/ui/page';
import { useSelected } from '@/components/workspace/use-workspace';
import { type ClassVerdict, judgeClass } from '@/lib/scripting/class-filter';
import { ALLOW_KEY, classListsOf, FORBID_KEY } from './class-lists';

const TONE_OF_REASON = {
  listed: 'success',
  'filter-off': 'warning',
  forbidden: 'error',
  'not-listed': 'error',
} as const;

const Entry = ({ text }: { text: string }) => <code className="whitespace-pre-wrap">“{text}”</code>;

function Reason({ verdict }: { verdict: ClassVerdict }) {
  if (verdict.reason === 'forbidden') {
    return (
      <>
        The forbid entry <Entry text={verdict.entry} /> matches
        {verdict.allowedBy && (
          <>
            , and wins over the allow entry <Entry text={verdict.allowedBy} />
          </>
        )}
        .
      </>
    );
  }
  return (
    <>
      {verdict.reason === 'listed' && (
        <>
          The allow entry <Entry text={verdict.entry} /> matches.
        </>
      )}
      {verdict.reason === 'filter-off' && 'The filter is off, and no forbid entry matches.'}
      {verdict.reason === 'not-listed' && 'No allow entry matches.'}
      {verdict.nearMiss && (
        <>
          {' '}
          The {verdict.allowed ? 'forbid' : 'allow'} entry <Entry text={verdict.nearMiss} /> would, but Unomi keeps the
          blank in it.
        </>
      )}
    </>
  );
}

export function ClassTester() {
  const [typed, setTyped] = useState('');
  const lists = useSelected(classListsOf);
  const className = typed.trim();
  const verdict = className && lists ? judgeClass(lists, className) : undefined;
  return (
    <Card className="mt-1">
      <Labelled
        label="Try a class"
        help="Its full name, with the package. The answer follows the two lists as you edit them."
      >
        {(control) => (
          <TextInput
            {...control}
            mono
            className="max-w-md"
            placeholder="java.lang.Runtime"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        )}
      </Labelled>
      <div role="status" className="flex flex-col gap-2 not-empty:mt-3">
        {className && !lists && (
          <Notice tone="warning" title="Cannot tell">
            The value of one of the lists is not known.
          </Notice>
        )}
        {verdict && (
          <FromSecrets what="the answers" uses={({ key }) => key === ALLOW_KEY || key === FORBID_KEY}>
            <Notice tone={TONE_OF_REASON[verdict.reason]} title={verdict.allowed ? 'Allowed' : 'Refused'}>
              <Reason verdict={verdict} />
            </Notice>
          </FromSecrets>
        )}
      </div>
    </Card>
  );
}
