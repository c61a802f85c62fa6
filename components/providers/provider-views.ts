import { PROVIDER_FIELDS, PROVIDERS_PID, type Provider, type ProviderField } from '@/lib/providers/provider';
import { readProviders } from '@/lib/providers/read-providers';
import { settingBehind } from '@/lib/providers/setting-behind';
import { memoize } from '@/lib/remember/memoize';
import { resolve } from '@/lib/resolve/resolve';
import { findSecrets } from '@/lib/secrets/find-secrets';
import type { Workspace } from '@/lib/workspace/workspace';

/** A provider as small plain data, so that typing in one card leaves the others alone. It holds no secret. */
export interface ProviderView {
  name: string;
  /** Absent where unknown. */
  rangeCount?: number;
  eventCount?: number;
  /** The fields that are edited as a setting of the catalogue. */
  settings: Partial<Record<ProviderField, string>>;
}

export function isSecretField(workspace: Workspace, provider: Provider, field: ProviderField): boolean {
  const key = provider[field]?.resolved.key;
  return field === 'key' || (key !== undefined && findSecrets(workspace).value(PROVIDERS_PID, key));
}

function viewOf(workspace: Workspace, provider: Provider): ProviderView {
  const resolution = resolve(workspace);
  const settings: ProviderView['settings'] = {};
  for (const field of PROVIDER_FIELDS) {
    const line = provider[field]?.resolved;
    const setting = line && settingBehind(resolution, line);
    if (setting && resolution.catalog.settings.get(setting)?.section === 'providers') settings[field] = setting;
  }
  const { name, ipAddresses, allowedEvents } = provider;
  return {
    name,
    rangeCount: ipAddresses ? ipAddresses.value?.entries.length : 0,
    eventCount: allowedEvents ? allowedEvents.value?.length : 0,
    settings,
  };
}

export const providerViews = memoize((workspace: Workspace) => {
  const { providers, unknown } = readProviders(resolve(workspace));
  return { byName: new Map(providers.map((provider) => [provider.name, viewOf(workspace, provider)])), unknown };
});
