import { valueProblem } from '@/lib/catalog/value-problem';
import { removeVariable } from '@/lib/edit/edit-environment';
import type { EditResult } from '@/lib/edit/edit-result';
import { resetSetting } from '@/lib/edit/reset-setting';
import { setSetting } from '@/lib/edit/set-setting';
import { readRangeList } from '@/lib/ip/read-range-list';
import { LEFT_OUT_SECRET } from '@/lib/placeholders/markers';
import { addProvider } from '@/lib/providers/edit-providers';
import { PROVIDER_FIELDS, PROVIDERS_FILE, type ProviderField } from '@/lib/providers/provider';
import { readProviders } from '@/lib/providers/read-providers';
import { setProviderField } from '@/lib/providers/set-provider-field';
import { readersOf } from '@/lib/resolve/receivers';
import { resolve } from '@/lib/resolve/resolve';
import { settingKeyOf } from '@/lib/resolve/resolve-settings';
import { MASK } from '@/lib/secrets/mask';
import type { Workspace } from '@/lib/workspace/workspace';
import { Failure, type Io } from './command';

function refuse(key: string, problem: string): never {
  throw new Failure(`--set ${key}: ${problem}`, 1);
}

const taken = (key: string, { workspace, problem }: EditResult) => (problem ? refuse(key, problem) : workspace);

function rangeProblem(list: string): string | undefined {
  const invalid = readRangeList(list).trapped.find(({ range }) => !range.valid);
  return invalid && `Entry ${invalid.index + 1} is no address or range that Unomi reads. ${invalid.trap.explanation}`;
}

/** A key such as `…thirdparty.provider2.key` that no line of the providers' file reads, so that as a setting it would do nothing. */
function providerLineOf(workspace: Workspace, key: string): { name: string; field: ProviderField } | undefined {
  const [, name, written] = /^(?:org\.apache\.unomi\.)?thirdparty\.(.+)\.(\w+)$/.exec(key) ?? [];
  const field = PROVIDER_FIELDS.find((one) => one === written);
  return name && field && readersOf(resolve(workspace), key).length === 0 ? { name, field } : undefined;
}

function setProvider(
  workspace: Workspace,
  name: string,
  values: ReadonlyMap<ProviderField, string>,
  io: Io,
): Workspace {
  const label = (field: string) => `org.apache.unomi.thirdparty.${name}.${field}`;
  const problem = rangeProblem(values.get('ipAddresses') ?? '');
  if (problem) refuse(label('ipAddresses'), problem);
  if (values.get('key') === '') refuse(label('key'), 'An empty key lets in any request with an empty header.');
  if (readProviders(resolve(workspace)).providers.some((provider) => provider.name === name)) {
    return [...values].reduce(
      (edited, [field, value]) => taken(label(field), setProviderField(edited, name, field, value)),
      workspace,
    );
  }
  const [key, ipAddresses, allowedEvents] = PROVIDER_FIELDS.map((field) => values.get(field));
  if (key === undefined || ipAddresses === undefined || allowedEvents === undefined) {
    const missing = PROVIDER_FIELDS.filter((field) => !values.has(field)).map((field) => `--set ${label(field)}=…`);
    refuse(
      label([...values.keys()][0] ?? 'key'),
      `A new provider needs a key, addresses and events in ${PROVIDERS_FILE}. Add ${missing.join(' and ')}.`,
    );
  }
  const added = taken(label('key'), addProvider(workspace, name, { key, ipAddresses, allowedEvents }));
  io.notice(`notice: No setting can add a provider, so ${name} goes into ${PROVIDERS_FILE}.`);
  return added;
}

function unreadNotice(workspace: Workspace, key: string): string | undefined {
  const resolution = resolve(workspace);
  const { settings } = resolution.catalog;
  const noEffect = settings.get(key)?.noEffect;
  if (noEffect) return `${key} changes nothing in Unomi ${workspace.release}. ${noEffect}`;
  if (settings.has(key) || readersOf(resolution, key).length > 0) return undefined;
  const meant = [...settings.values()].find(
    (one) => one.variable === key || one.key.toLowerCase() === key.toLowerCase(),
  );
  return `${key} is no setting of Unomi ${workspace.release}. It is written all the same.${meant ? ` Did you mean ${meant.key}?` : ''}`;
}

function setOne(workspace: Workspace, key: string, value: string, io: Io): Workspace {
  const bareKey = settingKeyOf(key);
  const setting = resolve(workspace).catalog.settings.get(bareKey);
  const problem = setting && (setting.type === 'ipRangeList' ? rangeProblem(value) : valueProblem(setting, value));
  if (problem) refuse(key, problem);
  const edited = taken(key, setSetting(workspace, key, value));
  const notice = unreadNotice(edited, bareKey);
  if (notice) io.notice(`warning: ${notice}`);
  return edited;
}

function unsetOne(workspace: Workspace, key: string, io: Io): Workspace {
  const reset = resetSetting(workspace, key);
  const edited = resolve(reset).variables.has(key) ? removeVariable(reset, key) : reset;
  const isSame = (part: 'files' | 'variables' | 'systemProperties') =>
    edited[part].length === workspace[part].length &&
    edited[part].every((one, index) => one === workspace[part][index]);
  if (isSame('files') && isSame('variables') && isSame('systemProperties'))
    io.notice(`warning: --unset ${key} changes nothing: the exported files do not set it.`);
  return edited;
}

/** Applies `--unset`, then `--set`. It throws where the service would not get, or could not use, a value. */
export function applyEdits(
  workspace: Workspace,
  unset: readonly string[],
  set: readonly [string, string][],
  io: Io,
): Workspace {
  let edited = unset.reduce((current, key) => unsetOne(current, key, io), workspace);
  const providers = new Map<string, Map<ProviderField, string>>();
  for (const [key, value] of new Map(set)) {
    if (value === MASK || value.includes(LEFT_OUT_SECRET))
      refuse(key, 'This is what stands in for a hidden secret. Give the real value.');
    const line = providerLineOf(edited, key);
    if (line) providers.set(line.name, (providers.get(line.name) ?? new Map()).set(line.field, value));
    else edited = setOne(edited, key, value, io);
  }
  return [...providers].reduce((current, [name, values]) => setProvider(current, name, values, io), edited);
}
