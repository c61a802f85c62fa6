import { memo } from 'react';
import { classNames } from './class-names';

export type LineMark = 'added' | 'changed' | 'removed' | 'warning' | 'error';

const MARKS: Record<LineMark, { sign: string; fill: string; text: string; title?: string }> = {
  added: { sign: '+', fill: 'bg-success-soft', text: 'text-success' },
  changed: { sign: '~', fill: 'bg-accent-soft', text: 'text-accent' },
  removed: { sign: '−', fill: 'bg-danger-soft', text: 'text-danger' },
  warning: { sign: '!', fill: 'bg-warning-soft', text: 'text-warning', title: 'Has a warning. Its field says why.' },
  error: { sign: '×', fill: 'bg-danger-soft', text: 'text-danger', title: 'Has an error. Its field says why.' },
};
const MAX_HANG = 10;

export interface CodeLineProps {
  number: number;
  text: string;
  mark?: LineMark;
}

/** The number and the sign are generated content, so that selecting the lines copies only the file. */
export const CodeLine = memo(function CodeLine({ number, text, mark }: CodeLineProps) {
  const look = mark && MARKS[mark];
  const [, key, value] = /^(\s*[\w.-]+\s*=)(.*)$/s.exec(text) ?? [];
  // A wrapped line hangs below its own start, or it would pass for a line of an outer level.
  const hang = Math.min(Math.max(text.search(/\S/), 0), MAX_HANG) + 2;
  // Kept in one piece, so that no line breaks between its indent and its first word.
  const start = /^ {1,20}\S/u.exec(text)?.[0] ?? '';
  return (
    <div data-mark={mark} title={look?.title} className={classNames('flex pr-3', look?.fill)}>
      <span aria-hidden data-n={number} className="w-9 flex-none text-right text-muted before:content-[attr(data-n)]" />
      <span
        data-sign={look?.sign}
        className={classNames('w-5 flex-none text-center font-bold before:content-[attr(data-sign)]', look?.text)}
      />
      <div
        style={{ paddingLeft: `${hang}ch`, textIndent: `-${hang}ch` }}
        className={classNames(
          'min-h-5 min-w-0 flex-1 whitespace-pre-wrap wrap-anywhere',
          /^\s*#/.test(text) && 'text-muted',
        )}
      >
        {start && <span className="whitespace-pre">{start}</span>}
        {(key ?? text).slice(start.length)}
        {value && (
          <span className="text-accent">
            <wbr />
            {value}
          </span>
        )}
      </div>
    </div>
  );
});
