import { memo } from 'react';
import { FindingNotices } from '@/components/fields/finding-notice';
import { SettingField } from '@/components/fields/setting-field';
import { useSelected } from '@/components/workspace/use-workspace';
import { PROVIDER_FIELDS, type ProviderField } from '@/lib/providers/provider';
import { findingsOfField, SAID_ELSEWHERE } from './provider-findings';
import type { ProviderView } from './provider-views';
import { RangeReadout } from './range-readout';
import { ServiceField } from './service-field';

const SAID_BY_RANGE_ROWS = [...SAID_ELSEWHERE, 'inline-comment'];

function Field({ name, field, setting }: { name: string; field: ProviderField; setting?: string }) {
  const { shown, isInvalid } = useSelected((workspace) => findingsOfField(workspace, name, field));
  const saidElsewhere = field === 'ipAddresses' ? SAID_BY_RANGE_ROWS : SAID_ELSEWHERE;
  const notes = (
    <>
      <FindingNotices findings={shown.filter(({ id }) => !saidElsewhere.includes(id))} />
      {field === 'ipAddresses' && <RangeReadout name={name} />}
    </>
  );
  return setting ? (
    <SettingField settingKey={setting} replaces={saidElsewhere}>
      {notes}
    </SettingField>
  ) : (
    <ServiceField name={name} field={field} isInvalid={isInvalid}>
      {notes}
    </ServiceField>
  );
}

export const ProviderFields = memo(function ProviderFields({ view: { name, settings } }: { view: ProviderView }) {
  const { shown } = useSelected((workspace) => findingsOfField(workspace, name, undefined));
  return (
    <div className="flex flex-col gap-1 pb-2">
      <FindingNotices findings={shown} />
      {PROVIDER_FIELDS.map((field) => (
        <Field key={field} name={name} field={field} setting={settings[field]} />
      ))}
    </div>
  );
});
