import type { Setting } from '@/lib/catalog/catalog';
import { valueProblem } from '@/lib/catalog/value-problem';
import type { FieldView, Remark } from './field-view';
import type { ShownFinding } from './finding-notice';
import { isOwnSecret } from './setting-control';

export interface FieldNotes {
  remarks: readonly Remark[];
  findings: readonly ShownFinding[];
  isInvalid: boolean;
}

const MISSES = ['overruled-setting', 'hidden-setting', 'emptied-value', 'cut-password', 'lost-backslash'];
const MISWRITINGS = ['inline-comment', 'padded-value', 'kept-quotes', 'garbled-text', 'unexpanded-reference'];

/** The checks that say what a remark says, and bring a mend too. */
const SAID_BY: Partial<Record<Remark['topic'], readonly string[]>> = {
  invalid: ['invalid-value', 'search-address', 'cut-password', ...MISWRITINGS],
  miss: MISSES,
  unwritten: MISSES,
  unknown: ['cycle', 'hidden-setting', 'missing-include', 'unreadable-cfg'],
  idle: ['no-effect'],
};

/** The checks whose finding is about a whole file, where the remark is about this value. */
const SAYS_BETTER_THAN: Partial<Record<Remark['topic'], string>> = {
  misread: 'misread-bytes',
  unknown: 'unknown-input',
};

/** Leaves out what the field has already: its label, and a Generate button. */
function atOwnField(finding: ShownFinding, setting: Setting): ShownFinding {
  const { label } = setting;
  const rest = finding.message.startsWith(`${label}: `) ? finding.message.slice(label.length + 2) : '';
  return {
    ...finding,
    shownMessage: /^(the|this|it|an?|must|each|in) /.test(rest)
      ? rest.charAt(0).toUpperCase() + rest.slice(1)
      : undefined,
    mend: isOwnSecret(setting) && finding.mend?.label.startsWith('Generate') ? undefined : finding.mend,
  };
}

/** The setting's type, the edit and the checks can each see the same problem. This lets one of them say it. */
export function fieldNotes(view: FieldView, findings: readonly ShownFinding[]): FieldNotes {
  const problem = view.entry.mode === 'expression' ? undefined : valueProblem(view.setting, view.entry.text);
  const invalid: Remark[] = problem ? [{ topic: 'invalid', tone: 'error', message: problem }] : [];
  const remarks = [...invalid, ...view.remarks].filter(
    ({ topic }) => !findings.some(({ id }) => SAID_BY[topic]?.includes(id)),
  );
  const mistakes = findings.filter(({ kind }) => kind === 'mistake');
  return {
    remarks,
    findings: findings
      .filter(({ id }) => !remarks.some(({ topic }) => SAYS_BETTER_THAN[topic] === id))
      .map((finding) => atOwnField(finding, view.setting)),
    isInvalid:
      problem !== undefined ||
      remarks.some(({ tone }) => tone === 'error') ||
      mistakes.some(({ severity }) => severity === 'error'),
  };
}
