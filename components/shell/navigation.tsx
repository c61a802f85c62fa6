import Link from 'next/link';
import { usePathname, useRouter } from 'next/navigation';
import { countOf } from '@/components/ui/count-of';
import { TONES } from '@/components/ui/tone';
import { changedKeys } from '@/components/workspace/changed-keys';
import { findingsIn, isProblem, problemsOf } from '@/components/workspace/findings';
import { sectionOfKey } from '@/components/workspace/section-of-key';
import { useSelected } from '@/components/workspace/use-workspace';
import type { Section } from '@/lib/catalog/setting-description';
import { memoize } from '@/lib/remember/memoize';
import { resolve } from '@/lib/resolve/resolve';
import type { Workspace } from '@/lib/workspace/workspace';
import { DESTINATIONS, type Destination, destinationAt } from './navigation-list';

const changesBySection = memoize((workspace: Workspace) => {
  const changes = new Map<Section | undefined, number>();
  for (const key of changedKeys(workspace)) {
    const section = sectionOfKey(workspace, key);
    changes.set(section, (changes.get(section) ?? 0) + 1);
  }
  return changes;
});

function countsOf({ section, changes, counts }: Destination, workspace: Workspace) {
  const problems = counts
    ? problemsOf(workspace).filter((finding) => counts(finding, resolve(workspace)))
    : (section ? findingsIn(workspace, section) : []).filter(isProblem);
  return {
    changes: changes?.(workspace) ?? changesBySection(workspace).get(section) ?? 0,
    problems: problems.length,
    hasError: problems.some(({ severity }) => severity === 'error'),
  };
}

const brief = (count: number) => (count > 99 ? '99+' : count);

function Counts({ destination }: { destination: Destination }) {
  const { changes, problems, hasError } = useSelected((workspace) => countsOf(destination, workspace));
  const { shape, text } = TONES[hasError ? 'error' : 'warning'];
  const [problemWords, changeWords] = [countOf(problems, 'problem'), countOf(changes, 'change')];
  return (
    <span className="-mr-0.5 ml-auto flex flex-none items-center gap-1 text-xs font-medium tabular-nums">
      {problems > 0 && (
        <span
          role="img"
          aria-label={problemWords}
          title={problemWords}
          className={`bg-size-[0.75rem] bg-left bg-no-repeat pl-3.5 ${shape} ${text}`}
        >
          {brief(problems)}
        </span>
      )}
      {changes > 0 && (
        <span
          role="img"
          aria-label={changeWords}
          title={changeWords}
          className="min-w-4.5 rounded-full bg-accent-soft px-1 text-center leading-4.5 text-accent"
        >
          {brief(changes)}
        </span>
      )}
    </span>
  );
}

const GROUPS = ['Settings', 'Review', 'Deploy'].filter((name) => DESTINATIONS.some(({ group }) => group === name));

export function Navigation({ onNavigate }: { onNavigate?(): void }) {
  const current = destinationAt(usePathname());
  const router = useRouter();
  return (
    <nav aria-label="Pages" className="flex flex-col gap-4 px-2.5 py-4">
      {GROUPS.map((group) => (
        <div key={group}>
          <p aria-hidden className="px-2 pb-1 text-xs font-medium text-muted">
            {group}
          </p>
          <ul aria-label={group} className="flex flex-col gap-px">
            {DESTINATIONS.filter((destination) => destination.group === group).map((destination) => (
              <li key={destination.href} className="contain-layout">
                {/* Prefetching on sight would fetch every page's code with the first one. */}
                <Link
                  href={destination.href}
                  prefetch={false}
                  aria-current={destination === current ? 'page' : undefined}
                  onPointerEnter={() => router.prefetch(destination.href)}
                  onClick={onNavigate}
                  className="group flex h-9 items-center gap-2 rounded-md px-2 hover:bg-hover/60 aria-[current]:bg-hover aria-[current]:font-medium lg:h-7.5"
                >
                  <destination.icon aria-hidden size={15} className="text-muted group-aria-[current]:text-accent" />
                  <span className="-mr-1 truncate">{destination.label}</span>
                  <Counts destination={destination} />
                </Link>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
