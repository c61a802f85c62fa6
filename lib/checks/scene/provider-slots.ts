import { UNOMI } from '../../catalog/keys';
import { PROVIDER_FIELDS, PROVIDERS_PID, type Provider, type ProviderField } from '../../providers/provider';
import { readProviders } from '../../providers/read-providers';
import { setProviderField } from '../../providers/set-provider-field';
import { memoize } from '../../remember/memoize';
import type { Scene } from './scene';
import type { Slot } from './slot';

export type ProviderSlots = { provider: Provider } & Partial<Record<ProviderField, Slot>>;

/** From 3.1 tenants take the providers' place, and in compatibility mode other rules hold than those that we know. */
export const judgesProviders = (scene: Scene): boolean =>
  !scene.since('3.1.0') && readProviders(scene.resolution).unknown === undefined;

/** Each provider's lines. Those of `provider1` are the slots of its settings. */
export const providerSlots = memoize((scene: Scene): ReadonlyMap<Provider, ProviderSlots> => {
  const slots = new Map<Provider, ProviderSlots>();
  if (!judgesProviders(scene)) return slots;
  const { providers } = readProviders(scene.resolution);
  for (const provider of providers) slots.set(provider, { provider });
  for (const field of PROVIDER_FIELDS) {
    const shipped = scene.slot(`${UNOMI}thirdparty.provider1.${field}`);
    const { description } = shipped;
    for (const entry of slots.values()) {
      const { name, [field]: line } = entry.provider;
      if (!line) continue;
      const { resolved } = line;
      const feeder = resolved.steps.find(
        ({ found, used, filledBy }) => found === 'setting' && used && filledBy === 'content',
      );
      entry[field] =
        shipped.received?.value === resolved
          ? shipped
          : {
              key: resolved.key,
              description,
              value: line.value === null ? null : resolved.value,
              by: 'setting',
              isSet: true,
              written: (feeder && scene.resolution.settings.get(feeder.name)) ?? resolved,
              received: { pid: PROVIDERS_PID, value: resolved },
              set: (workspace, value) => setProviderField(workspace, name, field, value).workspace,
            };
    }
  }
  return slots;
});
