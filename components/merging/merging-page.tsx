'use client';

import { ExportedFilePreview } from '@/components/fields/exported-file-preview';
import { FromSecrets } from '@/components/fields/from-secrets';
import { RefusalNotice, TaskCommands } from '@/components/fields/generated-file';
import { Page, Section } from '@/components/ui/page';
import { SideBySide } from '@/components/ui/side-by-side';
import { useWorkspace } from '@/components/workspace/use-workspace';
import { isAtLeast } from '@/lib/catalog/releases';
import { ruleFile } from '@/lib/export/task-files';
import { writeMergeRule } from '@/lib/merging/merge-rule';
import { postTask } from '@/lib/merging/post-task';
import { MergeForm } from './merge-form';

export function MergingPage() {
  const workspace = useWorkspace();
  const rule = writeMergeRule(workspace);
  const fate = isAtLeast(workspace.release, '2.0.0') ? 'become its aliases' : 'are marked with mergedWith';
  const result = (
    <Section title="The rule">
      {rule.refusal === undefined ? (
        <>
          <ExportedFilePreview file={ruleFile(rule.json)} />
          <FromSecrets what="the commands" uses={({ section }) => section === 'network'}>
            <TaskCommands task={postTask(workspace)} />
          </FromSecrets>
        </>
      ) : (
        <RefusalNotice title="No rule can be written" {...rule} />
      )}
    </Section>
  );
  return (
    <Page
      wide
      title="Profile merging"
      description={`A rule that joins one person’s profiles. One survives; the others ${fate}.`}
    >
      <SideBySide result={result}>
        <MergeForm />
      </SideBySide>
    </Page>
  );
}
