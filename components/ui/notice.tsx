import type { ComponentProps, ReactNode } from 'react';
import { classNames } from './class-names';
import { TONES, type Tone } from './tone';
import { ToneIcon } from './tone-icon';

interface NoticeProps extends Omit<ComponentProps<'div'>, 'title'> {
  tone?: Tone;
  title?: ReactNode;
  /** Small buttons, beside the text where there is room. */
  actions?: ReactNode;
  /** No fill and muted text, for advice that should not look like a fault. */
  quiet?: boolean;
}

export function Notice({ tone = 'neutral', title, actions, quiet, className, children, ...props }: NoticeProps) {
  const look = quiet ? 'text-xs text-muted' : `rounded-md px-2.5 py-1.5 ${TONES[tone].fill}`;
  const text = (
    <div className={classNames('min-w-0 py-0.5 leading-5 wrap-anywhere', actions ? 'flex-auto' : 'flex-1')}>
      {title && <p className="font-semibold">{title}</p>}
      {children}
    </div>
  );
  return (
    <div className={classNames('flex gap-2', look, className)} {...props}>
      <ToneIcon tone={tone} className="mt-[5px] size-3.5" />
      {actions ? (
        <div className="flex min-w-0 flex-1 flex-wrap items-start gap-x-3 gap-y-1">
          {text}
          <div className="flex max-w-full flex-wrap gap-1.5 wrap-anywhere">{actions}</div>
        </div>
      ) : (
        text
      )}
    </div>
  );
}
