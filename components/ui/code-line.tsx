import { memo } from 'react';
import { classNames } from './class-names';

export type LineMark = 'added' | 'changed' | 'removed' | 'warning' | 'error';

const MARKS: Record<LineMark, { sign: string; fill: string; title?: string }> = {
  added: { sign: '+', fill: 'bg-success-soft' },
  changed: { sign: '~', fill: 'bg-accent-soft' },
  removed: { sign: '−', fill: 'bg-danger-soft' },
  warning: { sign: '!', fill: 'bg-warning-soft', title: 'Has a warning. Its field says why.' },
  error: { sign: '×', fill: 'bg-danger-soft', title: 'Has an error. Its field says why.' },
};
const MAX_HANG = 10;
const NUMBER_WIDTH = 4;
/** No line may break in the gutter, or between it and the first word. */
const GAP = '\u00a0';

export interface CodeLineProps {
  /** Absent in an excerpt, whose lines have no place in a file. */
  number?: number;
  text: string;
  mark?: LineMark;
}

/**
 * One box, as each costs a keystroke time to lay out. The number and the sign are generated content, so that selecting
 * the lines copies only the file; a screen reader gets the sign alone.
 */
export const CodeLine = memo(function CodeLine({ number, text, mark }: CodeLineProps) {
  const look = mark && MARKS[mark];
  const gutter = [number?.toString().padStart(NUMBER_WIDTH, GAP), look?.sign ?? GAP, ''].join(GAP);
  const [, key, value] = /^(\s*[\w.-]+\s*=)(.*)$/s.exec(text) ?? [];
  // A wrapped line hangs below its own start, or it would pass for a line of an outer level.
  const hang = gutter.length + Math.min(Math.max(text.search(/\S/), 0), MAX_HANG) + 2;
  // Kept in one piece, so that no line breaks between its indent and its first word.
  const start = /^ {1,20}\S/u.exec(text)?.[0] ?? '';
  return (
    <div
      data-mark={mark}
      data-gutter={gutter}
      data-sign={look?.sign}
      title={look?.title}
      style={{ paddingLeft: `${hang}ch`, textIndent: `-${hang}ch` }}
      className={classNames('code-line', look?.fill, /^\s*#/.test(text) && 'text-muted')}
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
  );
});
