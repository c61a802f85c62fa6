import { useCallback, useMemo, useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { countOf } from '@/components/ui/count-of';
import { Notice } from '@/components/ui/notice';
import { editWorkspace, getWorkspace } from '@/components/workspace/store';
import { useSelected } from '@/components/workspace/use-workspace';
import { type RangeList, readRangeList, replaceEntry } from '@/lib/ip/read-range-list';
import { findProvider, readProviders } from '@/lib/providers/read-providers';
import { setProviderField } from '@/lib/providers/set-provider-field';
import { memoize } from '@/lib/remember/memoize';
import { resolve } from '@/lib/resolve/resolve';
import type { Workspace } from '@/lib/workspace/workspace';
import { createOverlapDescriber } from './describe-overlap';
import { isSecretField } from './provider-views';
import { RangeRow } from './range-row';

/** A longer list shows only this many of its notable entries until it is unfolded. */
const MAX_FOLDED_ROWS = 12;

const listsOf = memoize((workspace: Workspace) =>
  readProviders(resolve(workspace)).providers.flatMap((provider) => {
    const text = provider.ipAddresses?.value?.text;
    const isSecret = isSecretField(workspace, provider, 'ipAddresses');
    return text === undefined ? [] : { name: provider.name, text, isSecret };
  }),
);

/** The entries that the latest edit brought, so that what is being typed stays in view in a folded list. */
function useFreshEntries(list: RangeList | undefined): ReadonlySet<string> {
  const [seen, setSeen] = useState({ list, fresh: new Set<string>() });
  // Setting state here renders twice, which a list that is shown whole can do without.
  const mayFold = Math.max(list?.entries.length ?? 0, seen.list?.entries.length ?? 0) >= MAX_FOLDED_ROWS;
  if (mayFold && seen.list?.text !== list?.text) {
    const before = new Set(seen.list?.entries.map(({ text }) => text));
    const fresh = list?.entries.map(({ text }) => text).filter((text) => !before.has(text));
    setSeen({ list, fresh: new Set(fresh) });
  }
  return seen.fresh;
}

/** What Unomi makes of each range that a provider has in force. */
export function RangeReadout({ name }: { name: string }) {
  const own = useSelected((workspace) => listsOf(workspace).find((list) => list.name === name));
  const others = useSelected((workspace) => listsOf(workspace).filter((list) => list.name !== name && !list.isSecret));
  const describeOverlap = useMemo(() => createOverlapDescriber(others), [others]);
  const list = own && readRangeList(own.text);
  const fresh = useFreshEntries(list);
  const [isUnfolded, setUnfolded] = useState(false);
  const [isRevealed, setRevealed] = useState(false);
  const [refusal, setRefusal] = useState<{ text?: string; problem: string }>();
  const element = useRef<HTMLDivElement>(null);

  const mend = useCallback(
    (index: number, replacement: readonly string[]) => {
      const current = findProvider(resolve(getWorkspace()), name)?.ipAddresses?.value;
      if (!current) return;
      const result = setProviderField(getWorkspace(), name, 'ipAddresses', replaceEntry(current, index, replacement));
      if (result.problem) return setRefusal({ text: current.text, problem: result.problem });
      editWorkspace(() => result.workspace);
      element.current?.closest('[data-undoable]')?.querySelector('textarea')?.focus({ preventScroll: true });
    },
    [name],
  );

  if (!list || list.entries.length === 0) return null;
  if (!isRevealed && own?.isSecret)
    return (
      <Notice
        quiet
        actions={
          <Button size="sm" onClick={() => setRevealed(true)}>
            Reveal the ranges
          </Button>
        }
      >
        These ranges come from a secret.
      </Notice>
    );

  const rows = list.entries.map((entry) => ({ ...entry, overlap: describeOverlap(entry, list) }));
  const rank = ({ text, trap, overlap }: (typeof rows)[number]) => {
    if (fresh.size === 1 && fresh.has(text)) return 3;
    return trap ? 2 : Number(overlap !== '');
  };
  const isLong = rows.length > MAX_FOLDED_ROWS;
  const shown =
    isLong && !isUnfolded
      ? rows
          .filter((row) => rank(row) > 0)
          .sort((one, other) => rank(other) - rank(one))
          .slice(0, MAX_FOLDED_ROWS)
      : rows;
  const overlapping = rows.filter(({ overlap }) => overlap).length;

  return (
    <div ref={element} aria-live="off" className="flex flex-col gap-1">
      {refusal?.text === list.text && (
        <Notice tone="error" role="alert">
          {refusal.problem}
        </Notice>
      )}
      {isLong && (
        <div className="flex flex-wrap items-center gap-x-3 text-xs text-muted">
          {countOf(rows.length, 'range')}: {rows.length - list.valid.length} invalid, {overlapping} overlapping
          <Button size="sm" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
            {isUnfolded ? 'Show fewer' : 'Show every range'}
          </Button>
        </div>
      )}
      <ul aria-label={`Ranges of ${name}`} className="divide-y border-y empty:hidden">
        {shown.map((row) => (
          <RangeRow key={row.index} {...row} onMend={mend} />
        ))}
      </ul>
    </div>
  );
}
