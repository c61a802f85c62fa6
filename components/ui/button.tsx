import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { classNames } from './class-names';
import { Icon } from './icon';

const VARIANTS = {
  primary: 'bg-accent text-on-accent enabled:hover:bg-accent/90',
  secondary: 'border border-line-strong bg-control text-ink not-disabled:hover:bg-hover',
  ghost: 'text-muted not-disabled:hover:bg-hover not-disabled:hover:text-ink',
  danger: 'border border-line-strong bg-control text-danger enabled:hover:bg-danger-soft',
};
const SIZES = { md: 'min-h-8 gap-1.5 px-3 py-1', sm: 'min-h-6 gap-1 px-2 py-0.5 text-xs' };
const BASE = 'inline-flex max-w-full items-center justify-center rounded-md font-medium disabled:opacity-45';

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
}

/** For a link or a label that should look like a button. */
export const buttonClass = ({ variant = 'secondary', size = 'md' }: Look = {}): string =>
  classNames(BASE, VARIANTS[variant], SIZES[size]);

type ButtonProps = ComponentProps<'button'> & Look & { icon?: LucideIcon };

export function Button({ variant, size, icon, className, children, ...props }: ButtonProps) {
  return (
    <button type="button" className={classNames(buttonClass({ variant, size }), className)} {...props}>
      {icon && <Icon shape={icon} aria-hidden size={size === 'sm' ? 13 : 15} />}
      {children}
    </button>
  );
}

type IconButtonProps = Omit<ComponentProps<'button'>, 'children'> & Look & { icon: LucideIcon; label: string };

export function IconButton({ variant = 'ghost', size, icon, label, className, ...props }: IconButtonProps) {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={classNames(BASE, VARIANTS[variant], 'flex-none', size === 'sm' ? 'size-6' : 'size-8', className)}
      {...props}
    >
      <Icon shape={icon} aria-hidden size={size === 'sm' ? 14 : 16} />
    </button>
  );
}
