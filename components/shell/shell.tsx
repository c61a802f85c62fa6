'use client';

import { usePathname } from 'next/navigation';
import { type ReactNode, useCallback, useLayoutEffect, useState } from 'react';
import { useFollowHash } from '@/components/fields/setting-target';
import { usePreviewPane } from '@/components/preview/use-preview-pane';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import { ToastRegion } from '@/components/ui/toast';
import { useMediaQuery } from '@/components/ui/use-media-query';
import { useLoadChecks } from '@/components/workspace/load-checks';
import { startPersistence } from '@/components/workspace/persistence';
import { useWorkspaceName } from '@/components/workspace/use-workspace-name';
import { WorkspaceNotices } from '@/components/workspaces/workspace-notices';
import { WorkspaceSwitcher } from '@/components/workspaces/workspace-switcher';
import { type Drawer, Header } from './header';
import { Navigation } from './navigation';
import { destinationAt } from './navigation-list';
import { ReleasePicker } from './release-picker';
import { Rescue } from './rescue';
import { useKeepFocus } from './use-keep-focus';

const SIDE_COLUMN = 'sticky top-12 h-[calc(100dvh-3rem)] flex-none bg-panel';

/** Pages render only in the browser, once this tab's work is back, so defaults never flash in place of it. */
export function Shell({ children }: { children: ReactNode }) {
  const pathname = usePathname();
  const destination = destinationAt(pathname);
  const hasPreview = destination?.preview ?? destination?.group === 'Settings';
  // What was revealed in one workspace must not stay revealed in the next.
  const workspaceName = useWorkspaceName();
  const hasRoomForPreview = useMediaQuery('(min-width: 80rem)');
  const [isReady, setReady] = useState(false);
  const [storageProblem, setStorageProblem] = useState<string>();
  const [drawer, setDrawer] = useState<Drawer>();
  const closeDrawer = useCallback(() => setDrawer(undefined), []);

  useLayoutEffect(() => {
    const stop = startPersistence(setStorageProblem);
    setReady(true);
    return stop;
  }, []);
  useFollowHash(pathname);
  useKeepFocus();
  const checks = useLoadChecks();
  // Other pages would pass "no findings yet" off as "all is well".
  const showsPage = isReady && (checks !== 'loading' || destination?.group === 'Settings');

  const PreviewPane = usePreviewPane(hasPreview && (hasRoomForPreview || drawer === 'preview'));
  const preview = (
    <Rescue key={workspaceName} what="The preview">
      {PreviewPane === 'failed' ? (
        <Notice role="alert" tone="error" className="m-4 self-start">
          The preview did not load. Reload the page; your work is kept.
        </Notice>
      ) : (
        PreviewPane && <PreviewPane section={destination?.section} onNavigate={closeDrawer} />
      )}
    </Rescue>
  );
  return (
    <>
      <a href="#main" className="link fixed top-2 left-2 z-30 rounded-md bg-canvas px-3 py-1.5 not-focus:-top-12">
        Skip to the page
      </a>
      <Rescue what="The header">
        <Header isReady={isReady} hasPreview={hasPreview} onOpen={setDrawer} />
      </Rescue>
      <div className="flex">
        <div className={`${SIDE_COLUMN} w-56 overflow-y-auto border-r max-lg:hidden`}>
          <Rescue what="The navigation">
            <Navigation />
          </Rescue>
        </div>
        <main id="main" tabIndex={-1} aria-busy={!showsPage} className="min-w-0 flex-1 outline-none">
          <noscript>
            <p className="p-8">Unomi Config does all its work in your browser, so it needs JavaScript.</p>
          </noscript>
          {storageProblem && (
            <Notice role="alert" tone="warning" className="m-4">
              {storageProblem}
            </Notice>
          )}
          {checks === 'failed' && (
            <Notice role="alert" tone="error" className="m-4">
              The checks did not load, so problems are not shown. Reload the page; your work is kept.
            </Notice>
          )}
          <Rescue what="A notice">{isReady && <WorkspaceNotices />}</Rescue>
          <Rescue key={`${pathname} ${workspaceName}`} what="This page">
            {showsPage && children}
          </Rescue>
        </main>
        {hasPreview && (
          <aside aria-label="Preview" className={`${SIDE_COLUMN} flex w-[32vw] max-w-2xl border-l max-xl:hidden`}>
            {isReady && hasRoomForPreview && preview}
          </aside>
        )}
      </div>
      {drawer === 'navigation' && (
        <Dialog title="Menu" shape="left" flush onClose={closeDrawer}>
          <div className="flex flex-col gap-2 px-4 pt-4 md:hidden">
            <WorkspaceSwitcher />
            <ReleasePicker />
          </div>
          <Navigation onNavigate={closeDrawer} />
        </Dialog>
      )}
      {drawer === 'preview' && (
        <Dialog title="Preview" shape="right" flush onClose={closeDrawer}>
          {preview}
        </Dialog>
      )}
      <ToastRegion />
    </>
  );
}
