'use client';

import { FromSecrets } from '@/components/fields/from-secrets';
import { GeneratedFile, RefusalNotice } from '@/components/fields/generated-file';
import { bindOptions } from '@/components/fields/option-fields';
import { Page, Section } from '@/components/ui/page';
import { SideBySide } from '@/components/ui/side-by-side';
import { Tabs } from '@/components/ui/tabs';
import { useWorkspace } from '@/components/workspace/use-workspace';
import { exportProxy } from '@/lib/export/perimeter-files';
import { planProxy } from '@/lib/perimeter/plan-proxy';
import { ProxyForm } from './proxy-form';
import { RouteTable } from './route-table';

const SERVERS = [
  { id: 'nginx', label: 'nginx' },
  { id: 'apache', label: 'Apache httpd' },
] as const;

export function ProxyPage() {
  const workspace = useWorkspace();
  const { value: server = 'nginx', set } = bindOptions(workspace, 'perimeter').bind<'nginx' | 'apache'>()('server');
  const plan = planProxy(workspace);
  const exported = exportProxy(workspace, server);
  const result = (
    <Tabs label="Proxy" tabs={SERVERS} value={server} onChange={set} className="xl:-mt-2">
      {exported.refusal === undefined ? (
        <GeneratedFile {...exported} />
      ) : (
        <RefusalNotice title="No file can be written" {...plan} refusal={exported.refusal} />
      )}
    </Tabs>
  );
  return (
    <Page
      wide
      title="Reverse proxy"
      description="Lets visitors reach this release’s public paths and nothing else, and keeps provider keys from getting through."
    >
      <SideBySide result={result}>
        <ProxyForm />
        {plan.refusal === undefined && (
          <Section title="What gets through" description="All else is refused, and so is TRACE.">
            <FromSecrets what="the paths" uses={({ type }) => type === 'urlPath' || type === 'url'}>
              <RouteTable plan={plan} />
            </FromSecrets>
          </Section>
        )}
      </SideBySide>
    </Page>
  );
}
