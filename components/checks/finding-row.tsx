import { Button } from '@/components/ui/button';
import { classNames } from '@/components/ui/class-names';
import { ToneIcon } from '@/components/ui/tone-icon';
import { getWorkspace } from '@/components/workspace/store';
import { reopenFinding } from '@/lib/checks/accept-finding';
import { findCheck } from '@/lib/checks/check-list';
import type { Finding } from '@/lib/checks/finding';
import { placeText } from '@/lib/workspace/place-text';
import type { Proposal } from './mend-dialog';
import { SubjectLink } from './subject-link';
import type { Act } from './use-last-action';

export interface FindingActions {
  act: Act;
  onPreview(proposal: Proposal): void;
  onAccept(finding: Finding): void;
}

export const titleOf = ({ id }: Finding): string => findCheck(id)?.title ?? id;

export function FindingRow({ finding, act, onPreview, onAccept }: FindingActions & { finding: Finding }) {
  const { id, severity, kind, message, file, line, mend, accepted } = finding;
  const title = titleOf(finding);
  // The checklist is no fault of the operator's, so only its errors get a colour.
  const isQuiet = accepted !== undefined || (kind === 'checklist' && severity !== 'error');
  return (
    <li className="flex gap-2.5 py-3">
      <ToneIcon tone={severity} className={classNames('mt-0.5 size-4', isQuiet && 'grayscale')} />
      <div className="flex min-w-0 flex-1 flex-col gap-1 wrap-anywhere">
        <div className="flex flex-wrap items-baseline justify-between gap-x-4">
          <h3 className="font-semibold">{title}</h3>
          <code className="text-xs text-muted">{id}</code>
        </div>
        <p>{message}</p>
        {accepted !== undefined && <p className="border-l-2 border-line-strong pl-2 text-muted">{accepted}</p>}
        <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1.5">
          <p className="flex min-w-0 flex-wrap items-baseline gap-x-3 text-xs text-muted">
            <SubjectLink finding={finding} />
            {file !== undefined && <code>{placeText({ file, line })}</code>}
          </p>
          <div className="flex max-w-full flex-wrap gap-1 max-sm:w-full sm:ml-auto sm:justify-end">
            {mend && accepted === undefined && (
              <>
                <Button size="sm" onClick={() => act(`Mended: ${title}`, mend.apply)}>
                  {mend.label}
                </Button>
                <Button
                  size="sm"
                  variant="ghost"
                  onClick={() =>
                    onPreview({ title: mend.label, before: getWorkspace(), after: mend.apply(getWorkspace()) })
                  }
                >
                  Preview
                </Button>
              </>
            )}
            {accepted === undefined ? (
              <Button size="sm" variant="ghost" onClick={() => onAccept(finding)}>
                Accept…
              </Button>
            ) : (
              <Button
                size="sm"
                onClick={() => act(`Reopened: ${title}`, (workspace) => reopenFinding(workspace, finding))}
              >
                Reopen
              </Button>
            )}
          </div>
        </div>
      </div>
    </li>
  );
}
