import type { ComponentProps, ReactNode } from 'react';
import { classNames } from './class-names';
import { Icon } from './icon';
import { TONES, type Tone } from './tone';

interface NoticeProps extends Omit<ComponentProps<'div'>, 'title'> {
  tone?: Tone;
  title?: ReactNode;
  /** Small buttons, beside the text where there is room. */
  actions?: ReactNode;
  /** No fill and muted text, for advice that should not look like a fault. */
  quiet?: boolean;
}

export function Notice({ tone = 'neutral', title, actions, quiet, className, children, ...props }: NoticeProps) {
  const { icon, text, fill, word } = TONES[tone];
  return (
    <div
      className={classNames('flex gap-2', quiet ? 'text-xs text-muted' : `rounded-md px-2.5 py-1.5 ${fill}`, className)}
      {...props}
    >
      <Icon shape={icon} role="img" aria-label={word} size={14} className={classNames('mt-[5px]', text)} />
      <div className="flex min-w-0 flex-1 flex-wrap items-start gap-x-3 gap-y-1">
        <div className="min-w-0 flex-auto py-0.5 leading-5 wrap-anywhere">
          {title && <p className="font-semibold">{title}</p>}
          {children}
        </div>
        {actions && <div className="flex max-w-full flex-wrap gap-1.5 wrap-anywhere">{actions}</div>}
      </div>
    </div>
  );
}
