import { useEffect, useState } from 'react';
import { Labelled, TextArea } from '@/components/ui/inputs';
import { Notice } from '@/components/ui/notice';
import { Card } from '@/components/ui/page';
import type { Tone } from '@/components/ui/tone';
import { useSelected } from '@/components/workspace/use-workspace';
import { judgeExpression, type Verdict } from '@/lib/scripting/judge-expression';
import { type Language, readPatternFile, whyUnfiltered } from '@/lib/scripting/pattern-files';
import { createMatcher } from './create-matcher';

const PAUSE_MS = 150;

const WORDING: Record<Verdict['outcome'], { tone: Tone; title: string; lead: string }> = {
  allowed: { tone: 'success', title: 'Allowed', lead: 'No forbid pattern matches, and this allow pattern does:' },
  forbidden: { tone: 'error', title: 'Forbidden', lead: 'This forbid pattern matches:' },
  unlisted: {
    tone: 'warning',
    title: 'Refused, unless a plugin allows it',
    lead: 'No pattern in either file matches all of it. Plugins bring allow patterns for their own scripts, which the editor cannot see.',
  },
  unchecked: {
    tone: 'warning',
    title: 'Allowed, unless a plugin brings an allow list',
    lead: 'No forbid pattern matches, and the allow file’s path is empty.',
  },
  undecided: { tone: 'warning', title: 'Cannot be judged in the browser', lead: '' },
  broken: { tone: 'error', title: 'The filter does not start', lead: 'Java cannot compile this pattern:' },
};

export function ExpressionTester({ language }: { language: Language }) {
  const [expression, setExpression] = useState('');
  const [verdict, setVerdict] = useState<Verdict>();
  const inputs = useSelected((workspace) => ({
    allow: readPatternFile(workspace, language, 'allow').patterns,
    isLifted: readPatternFile(workspace, language, 'allow').isLifted,
    forbid: readPatternFile(workspace, language, 'forbid').patterns,
    unfiltered: whyUnfiltered(workspace, language),
  }));

  useEffect(() => {
    const { allow, forbid, isLifted, unfiltered } = inputs;
    setVerdict(undefined);
    if (expression === '' || unfiltered?.isSure) return;
    if (unfiltered || !allow || !forbid)
      return setVerdict({
        outcome: 'undecided',
        cause: unfiltered?.reason ?? 'The patterns of one file are not known.',
      });
    const matcher = createMatcher();
    const fail = ({ message }: Error) => setVerdict({ outcome: 'undecided', cause: message });
    const pause = setTimeout(
      () => judgeExpression({ allow, forbid, isLifted }, expression, matcher.matches).then(setVerdict, fail),
      PAUSE_MS,
    );
    return () => {
      clearTimeout(pause);
      matcher.stop();
    };
  }, [expression, inputs]);

  const wording = verdict && WORDING[verdict.outcome];
  return (
    <Card>
      <Labelled
        label="Try an expression"
        help="As a rule or condition holds it, without “script::”. It is matched, never run."
      >
        {(control) => (
          <TextArea
            {...control}
            mono
            rows={2}
            placeholder="profile.properties.age > 18"
            value={expression}
            onChange={(event) => setExpression(event.target.value)}
          />
        )}
      </Labelled>
      <div role="status" className="not-empty:mt-3">
        {expression !== '' && inputs.unfiltered?.isSure && (
          <Notice tone="warning" title="Allowed">
            {inputs.unfiltered.reason}
          </Notice>
        )}
        {wording && (
          <Notice tone={wording.tone} title={wording.title}>
            {wording.lead} {verdict.pattern !== undefined && <code>{verdict.pattern}</code>}{' '}
            <span className="block">{verdict.cause}</span>
          </Notice>
        )}
      </div>
    </Card>
  );
}
