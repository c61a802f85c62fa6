import { Pencil, Trash2 } from 'lucide-react';
import { memo } from 'react';
import { useTarget } from '@/components/fields/setting-target';
import { Badge } from '@/components/ui/badge';
import { IconButton } from '@/components/ui/button';
import { classNames } from '@/components/ui/class-names';
import { countOf } from '@/components/ui/count-of';
import { Disclosure } from '@/components/ui/disclosure';
import { useSelected } from '@/components/workspace/use-workspace';
import { ProviderFields } from './provider-fields';
import { problemTally } from './provider-findings';
import { providerViews } from './provider-views';

interface ProviderCardProps {
  name: string;
  startsOpen: boolean;
  onRename(name: string): void;
  onRemove(name: string): void;
}

const counted = (count: number | undefined, noun: string) =>
  count === undefined ? `unknown ${noun}s` : countOf(count, noun);

export const ProviderCard = memo(function ProviderCard({ name, startsOpen, onRename, onRemove }: ProviderCardProps) {
  const view = useSelected((workspace) => providerViews(workspace).byName.get(name));
  const { count: problemCount, hasError } = useSelected((workspace) => problemTally(workspace, name));
  const target = useTarget();
  if (!view) return null;
  const { rangeCount, eventCount, settings } = view;
  return (
    <section
      aria-label={`Provider ${name}`}
      className={classNames(
        'rounded-lg border bg-canvas px-4 py-1 contain-content',
        startsOpen && 'will-change-[opacity]',
      )}
    >
      <Disclosure
        className="[&>summary]:mr-14"
        summary={<span className="font-semibold">{name}</span>}
        openWhen={startsOpen}
        openFor={target && Object.values(settings).includes(target.key) ? target : undefined}
        hint={
          <>
            <span className="whitespace-nowrap max-sm:hidden">
              {counted(rangeCount, 'range')}, {counted(eventCount, 'event type')}
            </span>
            {problemCount > 0 && (
              <Badge tone={hasError ? 'error' : 'warning'}>{countOf(problemCount, 'problem')}</Badge>
            )}
          </>
        }
      >
        <ProviderFields view={view} />
      </Disclosure>
      <div className="absolute top-2 right-2 flex gap-1">
        <IconButton size="sm" icon={Pencil} label={`Rename ${name}`} onClick={() => onRename(name)} />
        <IconButton size="sm" icon={Trash2} label={`Remove ${name}`} onClick={() => onRemove(name)} />
      </div>
    </section>
  );
});
