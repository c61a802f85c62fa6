import { zodResolver } from '@hookform/resolvers/zod';
import { useId } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import * as z from 'zod/mini';
import { Checkbox, Labelled, Select, TextInput } from '@/components/ui/inputs';
import { SecretInput } from '@/components/ui/secret-input';
import { getWorkspace } from '@/components/workspace/store';
import { useSelected } from '@/components/workspace/use-workspace';
import { readPlainAddress } from '@/lib/ip/read-plain-address';
import { findProvider, readProviders } from '@/lib/providers/read-providers';
import { restrictedEvents } from '@/lib/providers/restricted-events';
import { secretEvents } from '@/lib/providers/secret-events';
import { tryRequest } from '@/lib/providers/try-request';
import { resolve } from '@/lib/resolve/resolve';
import { isSecretField } from './provider-views';
import { VerdictNotice } from './verdict-notice';

const resolver = zodResolver(
  z.object({
    address: z
      .string()
      .check(z.refine((text) => readPlainAddress(text).valid, 'Give one address, such as 203.0.113.7.')),
    eventType: z.string().check(z.minLength(1, 'Name an event type.')),
    key: z.string(),
    sendsEmptyKey: z.boolean(),
  }),
);

interface Request {
  address: string;
  eventType: string;
  /** Absent for a request without the header. */
  peerKey?: string;
}

function Verdict({ address: typedAddress, eventType, peerKey }: Request) {
  const address = readPlainAddress(typedAddress);
  const verdict = useSelected((workspace) => {
    if (!address.valid || eventType === '') return undefined;
    return tryRequest(readProviders(resolve(workspace)), {
      address,
      eventType,
      key: peerKey,
      hidesRanges: (provider) => isSecretField(workspace, provider, 'ipAddresses'),
    });
  });
  return verdict ? <VerdictNotice verdict={verdict} /> : null;
}

export function TryRequestForm() {
  const typesId = useId();
  const {
    register,
    control: form,
    setValue,
    formState: { errors },
  } = useForm({
    mode: 'onChange',
    defaultValues: { address: '127.0.0.1', eventType: 'login', key: '', sendsEmptyKey: false },
    resolver,
  });
  const { address = '', eventType = '', key = '', sendsEmptyKey } = useWatch({ control: form });
  const { types, withKey, keyOwner, offersEmptyKey } = useSelected((workspace) => {
    const setup = readProviders(resolve(workspace));
    const secretTypes = secretEvents(workspace);
    const owner = setup.providers.find((provider) => provider.key?.value === key);
    return {
      types: [...new Set([...restrictedEvents(setup).senders.keys(), 'view'])].filter((type) => !secretTypes.has(type)),
      withKey: setup.providers.filter((provider) => provider.key?.value).map(({ name }) => name),
      keyOwner: key === '' ? undefined : owner?.name,
      offersEmptyKey: key === '' && owner !== undefined,
    };
  });

  return (
    <div className="grid gap-3 sm:grid-cols-2">
      <Labelled
        label="Caller's address"
        help="Behind a proxy, this is the proxy's address."
        problem={errors.address?.message}
      >
        {(control) => <TextInput mono {...control} {...register('address')} />}
      </Labelled>
      <Labelled label="Event type" problem={errors.eventType?.message}>
        {(control) => <TextInput mono list={typesId} {...control} {...register('eventType')} />}
      </Labelled>
      <datalist id={typesId}>
        {types.map((type) => (
          <option key={type} value={type} />
        ))}
      </datalist>
      <Labelled label="Key in X-Unomi-Peer">
        {(control) => (
          <SecretInput
            placeholder={offersEmptyKey && sendsEmptyKey ? 'Empty header' : 'No header'}
            {...control}
            {...register('key')}
          />
        )}
      </Labelled>
      <Labelled label="Or take the key of">
        {(control) => (
          <Select
            {...control}
            value={keyOwner ?? ''}
            onChange={(event) =>
              setValue('key', findProvider(resolve(getWorkspace()), event.target.value)?.key?.value ?? '')
            }
          >
            <option value="">No provider</option>
            {withKey.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        )}
      </Labelled>
      {offersEmptyKey && <Checkbox label="Send the header empty" {...register('sendsEmptyKey')} />}
      <div role="status" className="sm:col-span-2">
        <Verdict
          address={address}
          eventType={eventType}
          peerKey={key !== '' || (offersEmptyKey && sendsEmptyKey) ? key : undefined}
        />
      </div>
    </div>
  );
}
