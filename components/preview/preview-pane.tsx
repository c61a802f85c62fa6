import { useState } from 'react';
import { UnwrittenDrafts } from '@/components/fields/unwritten-drafts';
import { Tabs } from '@/components/ui/tabs';
import type { Section } from '@/lib/catalog/setting-description';
import { EffectivePreview } from './effective-preview';
import { FilesPreview } from './files-preview';

const TABS = [
  { id: 'files', label: 'Your files' },
  { id: 'effective', label: 'Effective' },
] as const;

export function PreviewPane({ section, onNavigate }: { section?: Section; onNavigate?(): void }) {
  const [tab, setTab] = useState<'files' | 'effective'>('files');
  return (
    <Tabs
      label="Preview"
      tabs={TABS}
      value={tab}
      onChange={setTab}
      className="flex min-h-0 flex-1 flex-col bg-panel"
      barClassName="px-4"
      panelClassName="relative flex-1"
    >
      {/* Out of the flow, so that a changed line does not have the columns around it laid out again. */}
      <div className="absolute inset-0 space-y-3 overflow-y-auto bg-panel p-3 contain-strict">
        <UnwrittenDrafts onNavigate={onNavigate} />
        {tab === 'files' ? <FilesPreview /> : <EffectivePreview section={section} onNavigate={onNavigate} />}
      </div>
    </Tabs>
  );
}
