import { useRef, useSyncExternalStore } from 'react';
import { haveSameContent } from '@/lib/remember/have-same-content';
import type { Resolution } from '@/lib/resolve/resolution';
import { resolve } from '@/lib/resolve/resolve';
import type { Workspace } from '@/lib/workspace/workspace';
import { checksStore } from './load-checks';
import { getSnapshot, getWorkspace, historyStore, type Snapshot } from './store';

/** Findings are derived from the workspace too, and change once more when the checks arrive. */
function subscribe(listener: () => void): () => void {
  const stops = [historyStore.subscribe(listener), checksStore.subscribe(listener)];
  return () => {
    for (const stop of stops) stop();
  };
}

/** Renders again on every edit. */
export function useWorkspace(): Workspace {
  useSyncExternalStore(subscribe, checksStore.get, checksStore.get);
  return useSyncExternalStore(subscribe, getWorkspace, getWorkspace);
}

/** Renders again on every edit. */
export const useResolution = (): Resolution => resolve(useWorkspace());

/**
 * Renders again only when the selected content changes. Arrays and plain objects are compared by content, all else
 * by identity, so select small plain data. The selector may be an inline function.
 */
export function useSelected<Value>(select: (workspace: Workspace, snapshot: Snapshot) => Value): Value {
  const last = useRef<{ snapshot: Snapshot; checks: unknown; select: typeof select; value: Value }>(undefined);
  const read = () => {
    const snapshot = getSnapshot();
    const checks = checksStore.get();
    const known = last.current;
    if (known?.snapshot === snapshot && known.checks === checks && known.select === select) return known.value;
    const fresh = select(snapshot.workspace, snapshot);
    const value = known && haveSameContent(known.value, fresh) ? known.value : fresh;
    last.current = { snapshot, checks, select, value };
    return value;
  };
  return useSyncExternalStore(subscribe, read, read);
}
