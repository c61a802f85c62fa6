import { Search } from 'lucide-react';
import { useEffect, useState } from 'react';
import { onDemand } from '@/components/ui/on-demand';
import type { SearchablePage } from './search-dialog';

const SearchDialog = onDemand(async () => (await import('./search-dialog')).SearchDialog);

export function SearchButton({ pages }: { pages: readonly SearchablePage[] }) {
  // Undefined while the search is closed.
  const [query, setQuery] = useState<string>();
  const isOpen = query !== undefined;
  useEffect(() => {
    function onKey(event: KeyboardEvent) {
      const isCommand = event.ctrlKey || event.metaKey;
      if (!isCommand && !isOpen) return;
      const hasDialog = document.querySelector('dialog[open]') !== null;
      if (isCommand && !event.altKey && !event.shiftKey && event.key?.toLowerCase() === 'k') {
        event.preventDefault();
        if (!hasDialog) setQuery('');
      } else if (isOpen && !hasDialog && !isCommand && (event.key.length === 1 || event.key === 'Backspace')) {
        // The dialog's code is still on its way, and the focus may be in a setting.
        event.preventDefault();
        setQuery((typed = '') => (event.key === 'Backspace' ? typed.slice(0, -1) : typed + event.key));
      }
    }
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, [isOpen]);

  return (
    <>
      <button
        type="button"
        aria-keyshortcuts="Control+K"
        onClick={() => setQuery('')}
        className="flex size-8 items-center justify-center gap-2 rounded-md border-line-strong text-muted hover:bg-hover xl:w-64 xl:border xl:bg-control xl:px-2.5"
      >
        <Search aria-hidden size={15} />
        <span className="max-xl:sr-only">Search</span>
        <kbd aria-hidden className="ml-auto font-sans text-xs max-xl:hidden">
          {/Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘ K' : 'Ctrl K'}
        </kbd>
      </button>
      {isOpen && <SearchDialog pages={pages} query={query} onQuery={setQuery} onClose={() => setQuery(undefined)} />}
    </>
  );
}
