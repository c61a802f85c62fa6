import { useSyncExternalStore } from 'react';
import { createStore } from '@/components/ui/create-store';
import { haveSameContent } from '@/lib/remember/have-same-content';
import type { Entry } from '@/lib/saved/browser/entry';
import type { StorageProblem } from '@/lib/saved/browser/guarded-storage';
import { Shelf } from '@/lib/saved/browser/shelf';
import { listUnreadable, type UnreadableEntry } from '@/lib/saved/browser/unreadable-entries';
import { isRecord } from '@/lib/saved/saved';
import { type History, startHistory } from './history';
import { currentName, getTab, syncShelf } from './persistence';
import { historyStore, type Snapshot } from './store';

/** Another tab's write and its message arrive separately, in either order. */
const SETTLE_MS = 100;
/** How long other tabs have to send the secrets that lasting storage lacks. */
const PATIENCE_MS = 2000;

export interface ShelfState {
  current: Entry;
  entries: readonly Entry[];
  unreadable: readonly UnreadableEntry[];
  isCurrentDeleted: boolean;
  /** Closing the tab would lose changes. */
  lastingProblem?: StorageProblem;
  /** So would a reload. */
  sessionProblem?: StorageProblem;
}

/** The workspaces of which both versions were kept, until the operator has read that. */
export const conflicts = createStore<readonly { name: string; own: Entry }[]>([]);

let shelf: Shelf | undefined;
const state = createStore<ShelfState | undefined>(undefined);
const histories = new Map<string, History<Snapshot>>();
let shownId: string | undefined;
let settling: ReturnType<typeof setTimeout> | undefined;
let patience: ReturnType<typeof setTimeout> | undefined;

/** Each workspace keeps its undo history, unless another tab changed it: undoing would then overwrite that. */
function show({ id, name, workspace, drafts }: Entry): void {
  currentName.set(name);
  const shown = historyStore.get();
  histories.set(shownId ?? id, shown);
  const present = { workspace, drafts };
  const isForked = shown.present.workspace === workspace && !histories.has(id);
  const known = isForked ? shown : histories.get(id);
  shownId = id;
  if (known?.present.workspace === workspace && known.present.drafts === drafts) historyStore.set(known);
  else
    historyStore.set(known && haveSameContent(known.present, present) ? { ...known, present } : startHistory(present));
}

function sync(shelf: Shelf, isPatient = true): void {
  if (shelf.sync(isPatient).isWaiting) patience ??= setTimeout(() => sync(shelf, false), PATIENCE_MS);
  else {
    clearTimeout(patience);
    patience = undefined;
  }
  show(shelf.tab.current);
  state.set({
    current: shelf.tab.current,
    entries: shelf.list(),
    unreadable: listUnreadable(shelf),
    isCurrentDeleted: shelf.isCurrentDeleted(),
    lastingProblem: shelf.problem,
    sessionProblem: shelf.tab.problem,
  });
}

function start(): Shelf {
  const channel = new BroadcastChannel('unomi-config');
  const started = new Shelf(getTab(), {
    post: (message) => channel.postMessage(message),
    keptBoth: (name, own) => conflicts.set([...conflicts.get(), { name, own }]),
  });
  const syncSoon = () => {
    clearTimeout(settling);
    settling = setTimeout(() => sync(started), SETTLE_MS);
  };
  channel.onmessage = ({ data }: MessageEvent<unknown>) => {
    if (!isRecord(data) || typeof data.id !== 'string') return;
    started.hear({ id: data.id, text: typeof data.text === 'string' ? data.text : undefined });
    if (data.text !== undefined) syncSoon();
  };
  for (const event of ['storage', 'pageshow', 'focus']) window.addEventListener(event, syncSoon);
  window.addEventListener('beforeunload', (event) => {
    if (started.problem && started.tab.problem) event.preventDefault();
  });
  shownId = started.tab.current.id;
  syncShelf.set(() => sync(started));
  sync(started);
  started.ask();
  return started;
}

/** Joins this tab to the others, once. */
export function startShelf(): Shelf {
  shelf ??= start();
  return shelf;
}

/** Changes the named workspaces, stores the result, and shows whichever is then the current one. */
export function withShelf<Result>(change: (shelf: Shelf) => Result): Result {
  const started = startShelf();
  const result = change(started);
  sync(started);
  return result;
}

function subscribe(listener: () => void): () => void {
  const unsubscribe = state.subscribe(listener);
  startShelf();
  return unsubscribe;
}

/** As last stored, so it lags typing by a moment. Undefined until the shelf has started, which this brings about. */
export const useShelf = (): ShelfState | undefined => useSyncExternalStore(subscribe, state.get, () => undefined);
