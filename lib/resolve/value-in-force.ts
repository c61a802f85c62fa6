import type { Setting, SettingReader } from '../catalog/catalog';
import { USERS_FILE } from '../catalog/file-names';
import { memoize } from '../remember/memoize';
import { readersAmong, valuesIn } from './receivers';
import type { Resolution, ResolvedValue, Source } from './resolution';

/** What Unomi ends up using for a setting, which is not always the setting's own value. */
export interface InForce {
  /** Null where unknown. Empty where nothing sets it. */
  value: string | null;
  unknown?: string;
  source: Source;
  /**
   * `setting`: its own value. `fallback`: it is empty or unset, so the `.cfg` file's fallback applies. `hidden`: the
   * service takes its value from elsewhere. `dropped`: the operator's `.cfg` file lacks the key, so the service uses a
   * built-in default that no file tells. `unset`: nothing defines it.
   */
  by: 'setting' | 'fallback' | 'hidden' | 'dropped' | 'unset';
  /** The service key or account that uses it; absent where code reads the setting itself. */
  reader?: SettingReader;
  /** The value that decides. */
  trace?: ResolvedValue;
}

/** These repeat other services' settings for a side task. */
const isSideReader = ({ pid }: SettingReader) => /\.(migration|healthcheck)/.test(pid);

const mainReader = memoize(({ readers }: Setting) => readers.find((reader) => !isSideReader(reader)) ?? readers[0]);

function readerOf(resolution: Resolution, key: string): SettingReader | undefined {
  const setting = resolution.catalog.settings.get(key);
  const shipped = setting && mainReader(setting);
  if (shipped) return shipped;
  const account = readersAmong(resolution.accounts).get(key)?.[0];
  return account && { pid: USERS_FILE, key: account.key };
}

export function valueInForce(resolution: Resolution, key: string): InForce {
  const setting = resolution.settings.get(key);
  const reader = readerOf(resolution, key);
  if (!reader) {
    if (!setting) return { value: '', source: 'default', by: 'unset' };
    return { value: setting.value, unknown: setting.unknown, source: setting.source, by: 'setting', trace: setting };
  }

  const isAccount = reader.pid === USERS_FILE;
  const trace = valuesIn(resolution, reader.pid)?.get(reader.key);
  if (!trace) {
    const unknown = `${reader.pid}.cfg has no ${reader.key} line, so the service ignores this setting and uses its built-in default.`;
    return { value: null, unknown, source: 'override', by: 'dropped', reader };
  }
  const step = trace.steps.find(({ name, used }) => name === key && used);
  const takesSetting = step ? step.filledBy === 'content' : trace.value === null && trace.steps.length === 0;
  const by = takesSetting ? 'setting' : step ? 'fallback' : 'hidden';
  const value = isAccount ? (trace.value?.split(',')[0] ?? null) : trace.value;
  const source = by === 'setting' && setting ? setting.source : trace.source;
  return { value, unknown: trace.unknown, source, by, reader, trace };
}
