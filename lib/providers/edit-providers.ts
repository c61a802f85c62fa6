import { editFile, unknownFileProblem } from '../edit/edit-files';
import type { EditResult } from '../edit/edit-result';
import { resetSetting } from '../edit/reset-setting';
import { removeServiceValues, setServiceValue } from '../edit/set-service-value';
import { renameEntry } from '../properties/edit-entries';
import { readersOf } from '../resolve/receivers';
import { resolve } from '../resolve/resolve';
import type { Workspace } from '../workspace/workspace';
import { PROVIDER_FIELDS, PROVIDERS_FILE, PROVIDERS_PID, type ProviderField, serviceKeyOf } from './provider';
import { providerNameSchema } from './provider-name';
import { findProvider, readProviders } from './read-providers';
import { settingBehind } from './setting-behind';

function nameProblem(workspace: Workspace, name: string, formerName?: string): string | undefined {
  const taken = readProviders(resolve(workspace)).providers.flatMap((provider) =>
    provider.name === formerName ? [] : provider.name,
  );
  return providerNameSchema(taken).safeParse(name).error?.issues[0]?.message;
}

/** Takes the edit only if every line that stays keeps its value: a line or a variable may depend on a provider's name. */
function keepingValues(before: Workspace, after: Workspace, keyAfter: (key: string) => string | undefined): EditResult {
  const received = resolve(after).services.get(PROVIDERS_PID);
  for (const { key, value } of resolve(before).services.get(PROVIDERS_PID)?.values() ?? []) {
    const kept = keyAfter(key);
    if (kept === undefined || received?.get(kept)?.value === value) continue;
    const problem = `That would change the value of ${key}, which a placeholder or variable ties to this provider's name. Give it a value of its own first.`;
    return { workspace: before, problem };
  }
  return { workspace: after };
}

/** Writes all three lines, since a provider without one of them makes Unomi throw. */
export function addProvider(workspace: Workspace, name: string, values: Record<ProviderField, string>): EditResult {
  const problem = unknownFileProblem(workspace, PROVIDERS_FILE) ?? nameProblem(workspace, name);
  if (problem) return { workspace, problem };
  return PROVIDER_FIELDS.reduce<EditResult>(
    (result, field) => {
      const next = setServiceValue(result.workspace, PROVIDERS_PID, serviceKeyOf(name, field), values[field]);
      return { ...next, problem: result.problem ?? next.problem };
    },
    { workspace },
  );
}

/** Only the keys change, so a renamed provider1 still follows its settings and variables. */
export function renameProvider(workspace: Workspace, name: string, newName: string): EditResult {
  const problem = unknownFileProblem(workspace, PROVIDERS_FILE) ?? nameProblem(workspace, newName, name);
  if (problem) return { workspace, problem };
  const keys = findProvider(resolve(workspace), name)?.lines.map(({ key }) => key) ?? [];
  const renamed = (key: string) =>
    keys.includes(key) ? key.replace(/^(\.*thirdparty\.+)[^.]+/, (_, head) => head + newName) : key;
  const edited = editFile(workspace, PROVIDERS_FILE, (text) =>
    keys.reduce((current, key) => renameEntry(current, key, renamed(key)), text),
  );
  return keepingValues(workspace, edited, renamed);
}

/** Removes its lines, and from the operator's files the settings that nothing reads any more. */
export function removeProvider(workspace: Workspace, name: string): EditResult {
  const problem = unknownFileProblem(workspace, PROVIDERS_FILE);
  if (problem) return { workspace, problem };
  const lines = findProvider(resolve(workspace), name)?.lines ?? [];
  const keys = lines.map(({ key }) => key);
  let edited = removeServiceValues(workspace, PROVIDERS_PID, keys);
  for (const setting of lines.flatMap((line) => settingBehind(resolve(workspace), line) ?? []))
    if (readersOf(resolve(edited), setting).length === 0) edited = resetSetting(edited, setting, false);
  return keepingValues(workspace, edited, (key) => (keys.includes(key) ? undefined : key));
}
