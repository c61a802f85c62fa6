import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { IconButton } from './button';
import { classNames } from './class-names';

const CENTRED = 'mx-auto mt-[8dvh] max-h-[84dvh] w-[calc(100%-1.5rem)] rounded-xl border';
const DRAWER = 'h-dvh max-h-none max-w-[92vw]';
const SHAPES = {
  sm: `${CENTRED} max-w-md`,
  md: `${CENTRED} max-w-2xl`,
  lg: `${CENTRED} max-w-4xl`,
  left: `${DRAWER} mr-auto w-72 border-r`,
  right: `${DRAWER} ml-auto w-[30rem] border-l`,
};

/** A body that scrolls but holds no control becomes a tab stop, or the keyboard could not reach its end. */
function scrollByKeys(body: HTMLDivElement): () => void {
  const observer = new ResizeObserver(() => {
    const isOutOfReach = body.scrollHeight > body.clientHeight && !body.querySelector('a, button, input, textarea');
    if (isOutOfReach) body.tabIndex = 0;
  });
  observer.observe(body);
  return () => observer.disconnect();
}

/** Not `:has()` in the style sheet, which the browser would test again on every change to the page. */
function holdPageStill(): void {
  document.documentElement.style.overflow = document.querySelector('dialog[open]') ? 'hidden' : '';
}

interface DialogProps {
  title: string;
  description?: ReactNode;
  onClose(): void;
  /** A width, or the side of a drawer. */
  shape?: keyof typeof SHAPES;
  footer?: ReactNode;
  /** The children take the whole body, without padding. */
  flush?: boolean;
  children: ReactNode;
}

/** A modal that is open for as long as it is mounted. Focus starts at the element with `data-autofocus`. */
export function Dialog({ title, description, onClose, shape = 'md', footer, flush, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    holdPageStill();
    // Closing before the element goes hands the focus back to what opened it.
    return () => {
      dialog?.close();
      holdPageStill();
    };
  }, []);

  return (
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      onClose={(event) => event.target === ref.current && !ref.current.open && onClose()}
      onMouseDown={(event) => {
        if (event.target !== ref.current) return;
        event.preventDefault();
        onClose();
      }}
      className={classNames(
        'flex-col overflow-hidden bg-canvas text-left text-sm font-normal whitespace-normal text-ink shadow-2xl backdrop:bg-scrim open:flex',
        SHAPES[shape],
      )}
    >
      <div className="flex items-start gap-3 border-b py-2 pr-2 pl-4">
        <div className="min-w-0 flex-1 py-1 wrap-anywhere">
          <h2 id={titleId} className="text-base font-semibold">
            {title}
          </h2>
          {description && <p className="text-muted">{description}</p>}
        </div>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      <div
        ref={scrollByKeys}
        className={classNames(
          'flex min-h-0 flex-auto flex-col overflow-y-auto -outline-offset-2',
          !flush && 'gap-4 p-4 *:shrink-0',
        )}
      >
        {children}
      </div>
      {footer && <div className="flex flex-wrap items-center justify-end gap-2 border-t bg-panel p-3">{footer}</div>}
    </dialog>
  );
}
