import { NameValueTable } from '@/components/ui/name-value-table';
import { useWorkspace } from '@/components/workspace/use-workspace';
import { defaultParts, sessionProperties } from '@/lib/geo/session-properties';
import { FromSecrets } from './from-secrets';

export function SessionPreview({ properties }: { properties: readonly [string, string | null][] }) {
  return <NameValueTable label="Session properties" heading="Session property" rows={properties} />;
}

/** What a session gets where no address tells its place. */
export function DefaultSessionPreview() {
  const properties = sessionProperties(defaultParts(useWorkspace()));
  return (
    <FromSecrets what="the session properties" uses={({ key }) => key.includes('.ip.default.')}>
      <SessionPreview properties={properties} />
    </FromSecrets>
  );
}
