import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { classNames } from './class-names';

interface HeadedProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A page's heading and column. `wide` suits tables and side-by-side previews. */
export function Page({ title, description, actions, wide, children }: HeadedProps & { wide?: boolean }) {
  return (
    <div className={classNames('flex flex-col gap-7 px-4 pt-6 pb-24 sm:px-8', wide ? 'max-w-7xl' : 'max-w-3xl')}>
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-72">
          <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
          {description && <p className="mt-1 max-w-3xl text-muted">{description}</p>}
        </div>
        {actions && <div className="flex max-w-full flex-wrap items-center gap-2">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

/**
 * Contained and a layer of its own, so that typing in another section does not paint it again. The padding keeps focus
 * rings and fields unclipped, and the fill keeps a layer's text sharp.
 */
export function Section({ title, description, actions, children }: HeadedProps) {
  const id = useId();
  return (
    <section
      aria-labelledby={id}
      className="-m-3 flex min-w-0 flex-col gap-3 bg-canvas p-3 will-change-[opacity] contain-content"
    >
      <div className="flex flex-wrap items-end justify-between gap-x-4 gap-y-2 border-b pb-2">
        <div className="min-w-0 flex-1 basis-56 wrap-anywhere">
          <h2 id={id} className="text-[0.9375rem] leading-6 font-semibold">
            {title}
          </h2>
          {description && <p className="text-muted">{description}</p>}
        </div>
        {actions && <div className="flex max-w-full flex-wrap items-center gap-2">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

export function Card({ className, children }: { className?: string; children: ReactNode }) {
  return <div className={classNames('min-w-0 rounded-lg border bg-panel p-4', className)}>{children}</div>;
}

export function EmptyState({ icon: Icon, title, description, actions }: HeadedProps & { icon?: LucideIcon }) {
  return (
    <div className="flex flex-col items-center gap-1 rounded-lg border border-dashed border-line-strong px-6 py-10 text-center">
      {Icon && <Icon aria-hidden size={22} className="mb-2 text-muted" />}
      <p className="font-medium">{title}</p>
      {description && <p className="max-w-md text-balance text-muted">{description}</p>}
      {actions && <div className="mt-3 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}
