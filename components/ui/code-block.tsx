import { memo, useMemo, useState } from 'react';
import { haveSameItems } from '@/lib/remember/have-same-items';
import { Button } from './button';
import { chooseLines, firstChange, LINES_AT_FIRST } from './choose-lines';
import { classNames } from './class-names';
import { CodeLine, type CodeLineProps, type LineMark } from './code-line';

/** Lines stand in contained groups, so that a keystroke has only its own group laid out and painted again. */
const GROUP_SIZE = 10;
/** The groups after these are not rendered until they are near the screen. */
const EAGER_GROUPS = 10;

const Group = memo(
  function Group({ lines, isEager }: { lines: CodeLineProps[]; isEager: boolean }) {
    return (
      <div className={isEager ? 'contain-content' : '[contain-intrinsic-height:auto_200px] [content-visibility:auto]'}>
        {lines.map((line, place) => (
          <CodeLine key={line.number ?? place} {...line} />
        ))}
      </div>
    );
  },
  ({ lines: before }, { lines: after }) =>
    haveSameItems(
      before,
      after,
      (one, other) => one.number === other.number && one.text === other.text && one.mark === other.mark,
    ),
);

interface CodeBlockProps {
  text: string;
  /** By line number, from 1. */
  marks?: ReadonlyMap<number, LineMark>;
  /** The lines are no file's, so they get no numbers. */
  isExcerpt?: boolean;
  className?: string;
}

/** Numbered lines that wrap instead of scrolling sideways. Of a long text it shows a choice, until all are asked for. */
export function CodeBlock({ text, marks, isExcerpt, className }: CodeBlockProps) {
  const [showsAll, setShowsAll] = useState(false);
  const lines = useMemo(() => text.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/), [text]);
  const [seen, setSeen] = useState({ lines, edited: 0 });
  if (lines.length > LINES_AT_FIRST && seen.lines !== lines) setSeen({ lines, edited: firstChange(seen.lines, lines) });
  const numbers = showsAll ? lines.map((_, index) => index + 1) : chooseLines(lines.length, marks, seen.edited);
  const shown = numbers.map((number) => ({
    number: isExcerpt ? undefined : number,
    text: lines[number - 1] ?? '',
    mark: marks?.get(number),
  }));
  return (
    <div className={classNames('py-2 font-mono text-xs leading-5', className)}>
      {Array.from({ length: Math.ceil(shown.length / GROUP_SIZE) }, (_, group) => (
        <Group
          // biome-ignore lint/suspicious/noArrayIndexKey: a group is nothing but its place
          key={group}
          lines={shown.slice(group * GROUP_SIZE, (group + 1) * GROUP_SIZE)}
          isEager={group < EAGER_GROUPS}
        />
      ))}
      {shown.length < lines.length && (
        <Button size="sm" className="mt-2 ml-14 font-sans" onClick={() => setShowsAll(true)}>
          Show all {lines.length.toLocaleString('en')} lines
        </Button>
      )}
    </div>
  );
}
