import { Plus } from 'lucide-react';
import { useCallback, useRef, useState } from 'react';
import { FindingNotices } from '@/components/fields/finding-notice';
import { Button } from '@/components/ui/button';
import { classNames } from '@/components/ui/class-names';
import { countOf } from '@/components/ui/count-of';
import { TextInput } from '@/components/ui/inputs';
import { Notice } from '@/components/ui/notice';
import { EmptyState, Section } from '@/components/ui/page';
import { toast } from '@/components/ui/toast';
import { editWorkspace, getWorkspace } from '@/components/workspace/store';
import { useSelected } from '@/components/workspace/use-workspace';
import type { EditResult } from '@/lib/edit/edit-result';
import { addProvider, removeProvider, renameProvider } from '@/lib/providers/edit-providers';
import { suggestProviderName } from '@/lib/providers/provider-name';
import { generateSecret } from '@/lib/secrets/generate-secret';
import { NameDialog } from './name-dialog';
import { ProviderCard } from './provider-card';
import { generalFindings } from './provider-findings';
import { providerViews } from './provider-views';

const MAX_OPEN_AT_START = 3;
const MAX_WITHOUT_FILTER = 8;
/** Beyond the first group of cards, a group is not rendered until it nears the screen. */
const GROUP_SIZE = 12;
const FAR_DOWN = '[contain-intrinsic-height:auto_600px] [content-visibility:auto]';

/** Applies an edit unless it has a problem, which it returns. */
function attempt({ workspace, problem }: EditResult): string | undefined {
  if (problem === undefined) editWorkspace(() => workspace);
  return problem;
}

export function ProviderList() {
  const { names, general, unknown } = useSelected((workspace) => {
    const { byName, unknown } = providerViews(workspace);
    return { names: [...byName.keys()], general: generalFindings(workspace), unknown };
  });
  const [filter, setFilter] = useState('');
  const [isAdding, setAdding] = useState(false);
  const [renaming, setRenaming] = useState<string>();
  const [lastNamed, setLastNamed] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const addButton = useRef<HTMLButtonElement>(null);
  const cards = useRef<HTMLDivElement>(null);

  const remove = useCallback((name: string) => {
    const problem = attempt(removeProvider(getWorkspace(), name));
    setRefusal(problem && `${name} stays. ${problem}`);
    if (!problem) toast(`Removed ${name}. Undo brings it back.`);
    addButton.current?.focus();
  }, []);

  /** Applies an edit that names a provider, and leads to that provider's card. */
  function applyNaming(name: string, result: EditResult) {
    const problem = attempt(result);
    if (problem) return problem;
    setLastNamed(name);
    setFilter('');
    setRefusal(undefined);
    // Once the dialog has closed and handed the focus back. Names need no escaping here.
    requestAnimationFrame(() => {
      const card = cards.current?.querySelector(`[aria-label="Provider ${name}"]`);
      card?.querySelector('summary')?.focus({ preventScroll: true });
      card?.scrollIntoView({ block: 'nearest' });
    });
    return undefined;
  }

  const hasFilter = names.length > MAX_WITHOUT_FILTER;
  const isShown = (name: string) => !hasFilter || name.toLowerCase().includes(filter.trim().toLowerCase());
  // By their place among all names, so that filtering leaves a card in its group, and so open.
  const groups = Array.from({ length: Math.ceil(names.length / GROUP_SIZE) }, (_, place) => ({
    place,
    members: names.slice(place * GROUP_SIZE, (place + 1) * GROUP_SIZE).filter(isShown),
  })).filter(({ members }) => members.length > 0);
  return (
    <Section
      title={unknown === undefined ? countOf(names.length, 'provider') : 'Providers unknown'}
      actions={
        <>
          {hasFilter && (
            <div className="w-44">
              <TextInput
                type="search"
                aria-label="Filter providers"
                placeholder="Filter by name"
                value={filter}
                onChange={(event) => setFilter(event.target.value)}
              />
            </div>
          )}
          <Button ref={addButton} icon={Plus} disabled={unknown !== undefined} onClick={() => setAdding(true)}>
            Add provider
          </Button>
        </>
      }
    >
      {unknown !== undefined && <Notice tone="warning">{unknown}</Notice>}
      {refusal && (
        <Notice tone="error" role="alert">
          {refusal}
        </Notice>
      )}
      <FindingNotices findings={general} />
      {unknown === undefined && (
        <div ref={cards} className="flex flex-col gap-2">
          {groups.map(({ place, members }, index) => (
            <div key={place} className={classNames('flex flex-col gap-2', index > 0 && FAR_DOWN)}>
              {members.map((name) => (
                <ProviderCard
                  key={name}
                  name={name}
                  startsOpen={names.length <= MAX_OPEN_AT_START || name === lastNamed}
                  onRename={setRenaming}
                  onRemove={remove}
                />
              ))}
            </div>
          ))}
          {groups.length === 0 && (
            <EmptyState
              title={names.length === 0 ? 'No providers' : 'No provider has such a name'}
              description={names.length === 0 && 'Nobody can send the restricted events until you add one.'}
            />
          )}
        </div>
      )}
      {isAdding && (
        <NameDialog
          title="Add a provider"
          action="Add"
          initial={suggestProviderName(names)}
          taken={names}
          onClose={() => setAdding(false)}
          onSubmit={(name) => {
            const values = { key: generateSecret(), ipAddresses: '', allowedEvents: 'login,updateProperties' };
            return applyNaming(name, addProvider(getWorkspace(), name, values));
          }}
        />
      )}
      {renaming !== undefined && (
        <NameDialog
          title={`Rename ${renaming}`}
          action="Rename"
          initial={renaming}
          taken={names.filter((name) => name !== renaming)}
          onClose={() => setRenaming(undefined)}
          onSubmit={(name) => applyNaming(name, renameProvider(getWorkspace(), renaming, name))}
        />
      )}
    </Section>
  );
}
