import { FileText, Menu } from 'lucide-react';
import Link from 'next/link';
import { memo } from 'react';
import { DownloadButton } from '@/components/export/download-button';
import { ImportButton } from '@/components/import/import-button';
import { SearchButton } from '@/components/search/search-button';
import { IconButton } from '@/components/ui/button';
import { WorkspaceSwitcher } from '@/components/workspaces/workspace-switcher';
import { HistoryButtons } from './history-buttons';
import { DESTINATIONS } from './navigation-list';
import { ReleasePicker } from './release-picker';

export type Drawer = 'navigation' | 'preview';

interface HeaderProps {
  /** False until this tab's work is back: the controls would show, and act on, the defaults. */
  isReady: boolean;
  hasPreview: boolean;
  onOpen(drawer: Drawer): void;
}

export const Header = memo(function Header({ isReady, hasPreview, onOpen }: HeaderProps) {
  return (
    <header className="sticky top-0 z-20 flex h-12 items-center gap-1 border-b bg-panel px-2 sm:gap-2 lg:px-4.5 *:contain-layout">
      <IconButton icon={Menu} label="Menu" className="lg:hidden" onClick={() => onOpen('navigation')} />
      <Link href="/" prefetch={false} className="min-w-0 truncate text-base font-semibold sm:flex-none lg:w-49.5">
        Unomi <span className="font-normal text-muted">Config</span>
      </Link>
      {isReady && (
        <>
          <div className="flex min-w-0 items-center gap-2 max-md:hidden">
            <WorkspaceSwitcher />
            <ReleasePicker />
          </div>
          <div className="ml-auto flex flex-none items-center gap-0.5 sm:gap-2">
            <SearchButton pages={DESTINATIONS} />
            <HistoryButtons />
            {hasPreview && (
              <IconButton icon={FileText} label="Preview" className="xl:hidden" onClick={() => onOpen('preview')} />
            )}
            <ImportButton />
            <DownloadButton />
          </div>
        </>
      )}
    </header>
  );
});
