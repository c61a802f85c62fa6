import { UNOMI } from '../../catalog/keys';
import { removeServiceValues } from '../../edit/set-service-value';
import { type DefectId, findDefects, type ProviderDefect } from '../../providers/find-defects';
import { PROVIDERS_FILE, PROVIDERS_PID, serviceKeyOf } from '../../providers/provider';
import { readProviders } from '../../providers/read-providers';
import { setProviderField } from '../../providers/set-provider-field';
import { memoize } from '../../remember/memoize';
import { findFile, originOfLine } from '../../workspace/files';
import type { Check, Draft } from '../check';
import type { Mend } from '../finding';
import { trimItems } from '../meaning/lists';
import { type Location, locate, placeOf } from '../scene/locate';
import { generate, setTo } from '../scene/mends';
import { judgesProviders, providerSlots } from '../scene/provider-slots';
import type { Scene } from '../scene/scene';

const defectsIn = memoize(findDefects);
const defectsOf = (scene: Scene) => (judgesProviders(scene) ? defectsIn(readProviders(scene.resolution)) : []);

function locateDefect(scene: Scene, { provider, field, serviceKey }: ProviderDefect): Location {
  const slot = provider && field && providerSlots(scene).get(provider)?.[field];
  if (slot) return locate(scene, slot);
  const line = scene.resolution.services.get(PROVIDERS_PID)?.get(serviceKey ?? '');
  const missing = provider && field ? [serviceKeyOf(provider.name, field)] : [];
  const lines = line ? [line] : (provider?.lines ?? []);
  return { ...placeOf(scene, lines[0]), subjects: [...missing, ...lines.map(({ key }) => key)] };
}

function mendDefect({ id, provider, serviceKey }: ProviderDefect): Mend | undefined {
  if (serviceKey !== undefined && (id === 'fatal-line' || id === 'rival-lines')) {
    return {
      label: 'Remove the line',
      apply: (workspace) => removeServiceValues(workspace, PROVIDERS_PID, [serviceKey]),
    };
  }
  // A provider without addresses is more likely a slip in a name than one that lacks only its key.
  if (!provider?.ipAddresses || !['no-key', 'empty-key', 'shared-key'].includes(id)) return undefined;
  return generate(
    { set: (workspace, key) => setProviderField(workspace, provider.name, 'key', key).workspace },
    `Generate a key for ${provider.name}`,
    id !== 'shared-key',
  );
}

const defectCheck = (check: Omit<Check, 'find'>, ids: readonly DefectId[]): Check => ({
  ...check,
  find: (scene) =>
    defectsOf(scene)
      .filter(({ id }) => ids.includes(id))
      .map(
        (defect): Draft => ({
          ...locateDefect(scene, defect),
          severity: defect.severity,
          message: defect.message,
          mend: mendDefect(defect),
        }),
      ),
});

const publicLogin: Check = {
  id: 'login-unrestricted',
  title: 'Anybody may send login',
  severity: 'error',
  about:
    '`login` is restricted only while a provider lists it. The mend adds it to the first provider, or trims the space that hides it.',
  *find(scene) {
    const defect = defectsOf(scene).find(({ id }) => id === 'login-public');
    if (!defect) return;
    const lists = [...providerSlots(scene).values()].flatMap(({ allowedEvents }) => allowedEvents ?? []);
    const padded = lists.find(({ value }) =>
      trimItems(value ?? '')
        .split(',')
        .includes('login'),
    );
    const slot = padded ?? lists[0];
    const mended = trimItems(`${padded ? '' : 'login,'}${slot?.value}`);
    yield {
      ...(!slot && findFile(scene.workspace, PROVIDERS_FILE) && originOfLine(scene.workspace, PROVIDERS_FILE, 1)),
      ...locate(scene, slot ?? scene.slot(`${UNOMI}thirdparty.provider1.allowedEvents`)),
      message: defect.message,
      mend: slot && setTo(slot, mended, 'Restrict login', true),
    };
  },
};

export const PROVIDER_DEFECT_CHECKS: readonly Check[] = [
  publicLogin,
  defectCheck(
    {
      id: 'broken-provider',
      title: 'Broken provider',
      severity: 'error',
      about:
        'A provider lacks a key or addresses, or a line has too few parts or a dotted name. A warning where Unomi only ignores it.',
    },
    ['fatal-line', 'stray-line', 'rival-lines', 'no-key', 'empty-key', 'no-addresses', 'empty-addresses', 'no-events'],
  ),
  defectCheck(
    {
      id: 'shared-provider-key',
      title: 'Providers with one key',
      severity: 'warning',
      about: 'Two providers have the same key, so Unomi may take one for the other.',
    },
    ['shared-key'],
  ),
  defectCheck(
    {
      id: 'browser-event-restricted',
      title: 'Browser event restricted',
      severity: 'warning',
      about: 'A provider lists a type such as `view`, which visitors’ browsers then cannot send.',
    },
    ['browser-event'],
  ),
];
