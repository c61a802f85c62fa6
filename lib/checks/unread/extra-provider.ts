import { setFileEntry } from '../../edit/edit-files';
import { envName } from '../../placeholders/referenced-names';
import { PROVIDER_FIELDS, PROVIDERS_FILE, type ProviderField, serviceKeyOf } from '../../providers/provider';
import { readProviders } from '../../providers/read-providers';
import { readersOf } from '../../resolve/receivers';
import { findFile, valuesOf } from '../../workspace/files';
import type { Check } from '../check';
import { type Place, placeOfDefinition } from '../scene/locate';
import type { Scene } from '../scene/scene';

const AS_KEY = /^(?:org\.apache\.unomi\.)?thirdparty\.(?!provider1\.)([\w-]+)\.(key|ipAddresses|allowedEvents)$/;
const AS_VARIABLE =
  /^(?:ORG_APACHE_UNOMI_THIRDPARTY|UNOMI)_THIRDPARTY_(?!PROVIDER1_)(\w+)_(KEY|IP_?ADDRESSES|ALLOWED_?EVENTS)$/;

export const isExtraProviderName = (name: string): boolean => AS_KEY.test(name) || AS_VARIABLE.test(name);

interface StrayLine extends Place {
  name: string;
  field: ProviderField;
  /** The placeholder's name that reads it. */
  reference: string;
}

function strayLinesByProvider(scene: Scene): Map<string, StrayLine[]> {
  const { resolution } = scene;
  const byProvider = new Map<string, StrayLine[]>();
  const add = (
    name: string,
    reference: string,
    [, provider = '', word = '']: readonly string[],
    place: Place | undefined,
  ) => {
    const field = PROVIDER_FIELDS.find((known) => known.toLowerCase() === word.toLowerCase().replace('_', ''));
    if (!field || readersOf(resolution, reference).length > 0) return;
    const owner = name === reference ? provider : provider.toLowerCase();
    byProvider.set(owner, [...(byProvider.get(owner) ?? []), { name, field, reference, ...place }]);
  };
  for (const { key, winner } of resolution.settings.values()) {
    const match = AS_KEY.exec(key);
    if (match) add(key, key, match, placeOfDefinition(scene, winner));
  }
  for (const { name, origin } of resolution.variables.values())
    add(name, envName(name), AS_VARIABLE.exec(name) ?? [], origin);
  return byProvider;
}

export const extraProvider: Check = {
  id: 'extra-provider',
  title: 'Provider that no file passes on',
  severity: 'warning',
  about: `Only \`provider1\` can be set through settings or variables. Where key, addresses and events are all given, the mend adds the lines to \`${PROVIDERS_FILE}\` that read them.`,
  *find(scene) {
    const { providers, unknown } = readProviders(scene.resolution);
    if (unknown !== undefined || !scene.isLoaded) return;
    const taken = new Set(providers.map(({ name }) => name));
    const own = findFile(scene.workspace, PROVIDERS_FILE);
    for (const [provider, lines] of strayLinesByProvider(scene)) {
      // In a .cfg file, a placeholder with its line's own key would be a cycle.
      const canAdd =
        !taken.has(provider) &&
        !lines.some(({ name }) => name.startsWith('thirdparty.')) &&
        new Set(lines.map(({ field }) => field)).size === PROVIDER_FIELDS.length &&
        !(own && valuesOf(own).typed);
      yield {
        file: lines[0]?.file,
        line: lines[0]?.line,
        subjects: [...lines.map(({ name }) => name), ...lines.map(({ field }) => serviceKeyOf(provider, field))],
        message: `Unomi never sees ${lines.map(({ name }) => name).join(', ')}: only provider1 is passed on from settings and variables. ${provider} needs its key, addresses and events in ${PROVIDERS_FILE}.`,
        mend: canAdd
          ? {
              label: `Pass ${provider} on`,
              apply: (workspace) =>
                lines.reduce(
                  (edited, { field, reference }) =>
                    setFileEntry(edited, PROVIDERS_FILE, serviceKeyOf(provider, field), `\${${reference}}`),
                  workspace,
                ),
            }
          : undefined,
      };
    }
  },
};
