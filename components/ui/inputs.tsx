import { type ComponentProps, type ReactNode, useId } from 'react';
import { classNames } from './class-names';

/** Configuration is not prose: the browser must not correct it, remember it, or send it to a spelling service. */
const VERBATIM = { autoComplete: 'off', autoCapitalize: 'off', autoCorrect: 'off', spellCheck: false } as const;

export type TextInputProps = ComponentProps<'input'> & { mono?: boolean };

/** Fills its container; give the container the width. */
export function TextInput({ mono, className, ...props }: TextInputProps) {
  return (
    <input
      type="text"
      {...VERBATIM}
      className={classNames('control w-full', mono && 'font-mono', className)}
      {...props}
    />
  );
}

export type TextAreaProps = ComponentProps<'textarea'> & { mono?: boolean };

export function TextArea({ mono, className, ...props }: TextAreaProps) {
  return (
    <textarea
      {...VERBATIM}
      className={classNames('control block w-full py-[5px]', mono && 'font-mono', className)}
      {...props}
    />
  );
}

export function Select({ className, ...props }: ComponentProps<'select'>) {
  return (
    <span className={classNames('inline-flex max-w-full min-w-0 items-center', className)}>
      <select className="control dropdown w-full truncate bg-position-[right_0.5rem_center] pr-7" {...props} />
    </span>
  );
}

export function Checkbox({ label, className, ...props }: ComponentProps<'input'> & { label: ReactNode }) {
  return (
    <label className={classNames('inline-flex min-h-6 cursor-pointer items-start gap-2 py-0.5', className)}>
      <input type="checkbox" className="mt-0.5 size-4 flex-none accent-accent" {...props} />
      <span className="min-w-0">{label}</span>
    </label>
  );
}

type SwitchProps = Omit<ComponentProps<'button'>, 'onChange'> & { checked: boolean; onChange(checked: boolean): void };

/** Name it with a `<label htmlFor>` or `aria-label`. */
export function Switch({ checked, onChange, ...props }: SwitchProps) {
  return (
    <button
      type="button"
      role="switch"
      aria-checked={checked}
      onClick={() => onChange(!checked)}
      className="group inline-flex h-6 flex-none items-center rounded-full"
      {...props}
    >
      <span className="flex h-5 w-9 items-center rounded-full border border-muted p-0.5 group-aria-checked:border-accent group-aria-checked:bg-accent">
        <span className="size-3.5 rounded-full bg-muted group-aria-checked:translate-x-4 group-aria-checked:bg-on-accent motion-safe:transition-transform forced-colors:border" />
      </span>
    </button>
  );
}

export interface ControlProps {
  id: string;
  'aria-describedby'?: string;
  'aria-invalid'?: boolean;
}

interface LabelledProps {
  label: ReactNode;
  help?: ReactNode;
  problem?: string;
  className?: string;
  children(control: ControlProps): ReactNode;
}

/** A label, help and a problem around a control that is not a setting. */
export function Labelled({ label, help, problem, className, children }: LabelledProps) {
  const id = useId();
  const note = problem ?? help;
  return (
    <div className={classNames('flex min-w-0 flex-col gap-1', className)}>
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {children({ id, 'aria-describedby': note ? `${id}-note` : undefined, 'aria-invalid': Boolean(problem) })}
      {note && (
        <p
          key={problem ? 'problem' : 'help'}
          id={`${id}-note`}
          role={problem ? 'alert' : undefined}
          className={classNames('text-xs wrap-anywhere', problem ? 'text-danger' : 'text-muted')}
        >
          {note}
        </p>
      )}
    </div>
  );
}
