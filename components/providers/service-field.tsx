import { type ReactNode, useId, useState } from 'react';
import { FieldForm } from '@/components/ui/field-form';
import { ListInput } from '@/components/ui/list-input';
import { Notice } from '@/components/ui/notice';
import { SecretInput } from '@/components/ui/secret-input';
import { closeStep, editWorkspace, getWorkspace } from '@/components/workspace/store';
import { useSelected } from '@/components/workspace/use-workspace';
import { type ProviderField, serviceKeyOf } from '@/lib/providers/provider';
import { findProvider } from '@/lib/providers/read-providers';
import { keptVariable, setProviderField } from '@/lib/providers/set-provider-field';
import { settingBehind } from '@/lib/providers/setting-behind';
import { resolve } from '@/lib/resolve/resolve';
import { generateSecret } from '@/lib/secrets/generate-secret';
import type { Workspace } from '@/lib/workspace/workspace';
import { isSecretField } from './provider-views';

const WORDING: Record<ProviderField, { label: string; help: string }> = {
  key: { label: 'Provider key', help: 'What this server sends in X-Unomi-Peer.' },
  ipAddresses: { label: 'Provider addresses', help: 'The addresses and ranges that may use this key.' },
  allowedEvents: {
    label: 'Provider events',
    help: 'The event types that it may send. Browsers can then no longer send them.',
  },
};

function lineView(workspace: Workspace, name: string, field: ProviderField) {
  const resolution = resolve(workspace);
  const provider = findProvider(resolution, name);
  const line = provider?.[field]?.resolved;
  const describeSource = () => {
    if (!line) return undefined;
    if (line.value === null) return `The value in force is unknown. ${line.unknown ?? ''}`;
    if (['variable', 'setting'].includes(line.winner.layer))
      return `${line.winner.name} replaces this value in the service.`;
    const setting = settingBehind(resolution, line);
    if (setting) return `The line reads the setting ${setting}, so edits go there.`;
    const variable = keptVariable(line, field);
    if (variable) return `${variable} wins over this value when it is set.`;
    return line.steps.some((step) => step.name !== '')
      ? 'A placeholder fills this value. An edit replaces it with a literal.'
      : undefined;
  };
  return {
    serviceKey: line?.key ?? serviceKeyOf(name, field),
    value: line?.value,
    isSecret: provider ? isSecretField(workspace, provider, field) : field === 'key',
    source: describeSource(),
  };
}

interface ServiceFieldProps {
  name: string;
  field: ProviderField;
  isInvalid: boolean;
  children: ReactNode;
}

/** A provider's line of the `.cfg` file that no setting of the catalogue stands behind. */
export function ServiceField({ name, field, isInvalid, children }: ServiceFieldProps) {
  const id = useId();
  const { serviceKey, value, isSecret, source } = useSelected((workspace) => lineView(workspace, name, field));
  // Text that the service would not receive stays in the control, until something else changes the line.
  const [refused, setRefused] = useState<{ text: string; problem: string; basis: typeof value }>();
  const draft = refused && refused.basis === value ? refused : undefined;

  function enter(text: string, isTyping = true) {
    const { workspace, problem } = setProviderField(getWorkspace(), name, field, text);
    editWorkspace(() => workspace, isTyping ? `field ${serviceKey}` : undefined);
    setRefused(problem === undefined ? undefined : { text, problem, basis: lineView(workspace, name, field).value });
  }

  const control = {
    id,
    value: draft?.text ?? value ?? '',
    placeholder: value === null ? 'Unknown' : isSecret ? undefined : 'One a line, or with commas',
    'aria-describedby': `${id}-help ${id}-notes`,
    'aria-invalid': isInvalid || draft !== undefined,
    onBlur: closeStep,
  };
  return (
    <FieldForm className="flex flex-col gap-1.5">
      <div>
        <label htmlFor={id} className="leading-6 font-semibold">
          {WORDING[field].label}
        </label>
        <p id={`${id}-help`} className="text-muted">
          {WORDING[field].help}
        </p>
      </div>
      <div className="w-full max-w-md">
        {isSecret ? (
          <SecretInput
            {...control}
            onChange={(event) => enter(event.target.value)}
            onGenerate={field === 'key' ? () => enter(generateSecret(), false) : undefined}
          />
        ) : (
          <ListInput {...control} onChange={enter} />
        )}
      </div>
      <code className="text-xs leading-5 text-muted">{serviceKey}</code>
      <div id={`${id}-notes`} aria-live="polite" className="flex flex-col gap-1.5 empty:-mt-1.5">
        {draft && <Notice tone="error">{draft.problem}</Notice>}
        {!draft && source && (
          <Notice quiet={value !== null} tone={value === null ? 'warning' : 'neutral'}>
            {source}
          </Notice>
        )}
        {children}
      </div>
    </FieldForm>
  );
}
