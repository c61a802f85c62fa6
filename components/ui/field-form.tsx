import type { ComponentProps } from 'react';
import { classNames } from './class-names';

/**
 * Holds one field that edits the workspace as it is typed in. After each keystroke a browser's autofill reads the
 * control's whole form, or the whole page where it has none. Contained, it moves down without being painted again.
 */
export function FieldForm({ className, ...props }: ComponentProps<'form'>) {
  return (
    <form
      data-undoable
      noValidate
      onSubmit={(event) => event.preventDefault()}
      className={classNames('-mx-3 px-3 py-2.5 contain-content', className)}
      {...props}
    />
  );
}
