import { memo } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { ToneIcon } from '@/components/ui/tone-icon';
import { describeRange } from '@/lib/ip/format-range';
import type { RangeEntry } from '@/lib/ip/read-range-list';

interface RangeRowProps extends RangeEntry {
  overlap: string;
  onMend(index: number, replacement: readonly string[]): void;
}

function mendLabel(mend: readonly string[]): string {
  if (mend.length === 0) return 'Remove it';
  return mend.length > 3 ? `Use ${mend.length} ranges that cover it` : `Use ${mend.join(', ')}`;
}

export const RangeRow = memo(function RangeRow({ index, text, range, trap, overlap, onMend }: RangeRowProps) {
  const tone = range.valid ? (trap ? 'warning' : 'success') : 'error';
  const mend = trap?.mend;
  return (
    <li className="py-1">
      <div className="flex gap-2 text-xs leading-5">
        <ToneIcon tone={tone} label={range.valid ? 'Valid' : 'Invalid'} className="mt-[3px] size-3.5" />
        <div className="flex min-w-0 flex-1 flex-wrap gap-x-3 wrap-anywhere">
          <code className="min-w-36">{text.trim() || <i className="font-sans">blank</i>}</code>
          <p className="min-w-0 flex-1 basis-56 text-muted">
            {range.valid ? describeRange(range) : 'Invalid. Unomi throws on it, which can lock out the valid ones.'}
            {overlap && <span className="block text-ink">{overlap}</span>}
          </p>
        </div>
      </div>
      {/* The check on wide ranges speaks of this one. */}
      {trap && trap.id !== 'everyone' && (
        <Notice
          tone={tone}
          className="mt-1"
          actions={
            mend && (
              <Button size="sm" onClick={() => onMend(index, mend)}>
                {mendLabel(mend)}
              </Button>
            )
          }
        >
          {trap.explanation}
        </Notice>
      )}
    </li>
  );
});
