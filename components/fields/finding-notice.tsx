import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { findingsOf } from '@/components/workspace/findings';
import { editWorkspace } from '@/components/workspace/store';
import type { Finding } from '@/lib/checks/finding';

/** A finding as plain data, which `useSelected` can compare. */
export type ShownFinding = Pick<Finding, 'id' | 'severity' | 'kind' | 'message' | 'subjects'> & {
  mend?: { label: string };
  /** Stands in place of `message`, by which the finding is still known. */
  shownMessage?: string;
};

export const showFinding = ({ id, severity, kind, message, subjects, mend }: Finding): ShownFinding => ({
  id,
  severity,
  kind,
  message,
  subjects,
  mend: mend && { label: mend.label },
});

export const findingKey = ({ id, subjects, message }: ShownFinding): string => [id, subjects[0], message].join('\n');

/** The mend is looked up on the click, so that it is made for the workspace as it then stands. */
function applyMend(shown: ShownFinding): void {
  editWorkspace((workspace) => {
    const finding = findingsOf(workspace).find((candidate) => findingKey(candidate) === findingKey(shown));
    return finding?.mend?.apply(workspace) ?? workspace;
  });
}

interface FindingNoticeProps {
  finding: ShownFinding;
  onMended?(): void;
  /** More buttons, after the mend. */
  actions?: ReactNode;
}

/** A finding with its mend as a button. Checklist items and notes are quiet. */
export function FindingNotice({ finding, onMended, actions }: FindingNoticeProps) {
  const isChecklist = finding.kind === 'checklist';
  const mend = finding.mend && (
    <Button
      size="sm"
      onClick={() => {
        applyMend(finding);
        onMended?.();
      }}
    >
      {finding.mend.label}
    </Button>
  );
  return (
    <Notice
      tone={isChecklist ? 'neutral' : finding.severity}
      quiet={isChecklist || finding.severity === 'info'}
      actions={
        (mend || actions) && (
          <>
            {mend}
            {actions}
          </>
        )
      }
    >
      {isChecklist && <span className="font-medium text-ink">Before production: </span>}
      {finding.shownMessage ?? finding.message}
    </Notice>
  );
}

export function FindingNotices({ findings, onMended }: { findings: readonly ShownFinding[]; onMended?(): void }) {
  return findings.map((finding) => <FindingNotice key={findingKey(finding)} finding={finding} onMended={onMended} />);
}
