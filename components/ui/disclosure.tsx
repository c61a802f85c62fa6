import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Icon } from './icon';

interface DisclosureProps {
  summary: ReactNode;
  /** Muted, after the summary: a count, say. */
  hint?: ReactNode;
  /** Opens it at first and whenever this turns true. It never closes it, so nothing vanishes under the operator. */
  openWhen?: boolean;
  /** Opens it each time that this becomes another object, such as a link's target inside it. */
  openFor?: object;
  className?: string;
  children: ReactNode;
}

/** Its children are rendered only while it is open. */
export function Disclosure({ summary, hint, openWhen = false, openFor, className, children }: DisclosureProps) {
  const [open, setOpen] = useState(openWhen || openFor !== undefined);
  const [asked, setAsked] = useState({ openWhen, openFor });
  if (openWhen !== asked.openWhen || openFor !== asked.openFor) {
    setAsked({ openWhen, openFor });
    if ((openWhen && !asked.openWhen) || (openFor && openFor !== asked.openFor)) setOpen(true);
  }
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)} className={className}>
      <summary className="-mx-1.5 flex min-h-8 list-none items-center gap-1.5 rounded-md px-1.5 font-medium hover:bg-hover/60 [&::-webkit-details-marker]:hidden">
        <Icon shape={ChevronRight} aria-hidden size={14} className={open ? 'rotate-90 text-muted' : 'text-muted'} />
        <span className="min-w-0 wrap-anywhere">{summary}</span>
        {hint && <span className="ml-1 flex items-center gap-2 text-xs font-normal text-muted">{hint}</span>}
      </summary>
      {open && <div className="pt-1">{children}</div>}
    </details>
  );
}
