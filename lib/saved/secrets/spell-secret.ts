import { pidOf, USERS_FILE } from '../../catalog/file-names';
import { type Journey, journeyOf, spellValue } from '../../edit/spell-value';
import { guardBlanks } from '../../placeholders/escape-literal';
import { envName } from '../../placeholders/referenced-names';
import { escapeValue, unicodeEscape } from '../../properties/java-escapes';
import { hasConfigurationPlugins } from '../../resolve/apply-plugins';
import { readersOf } from '../../resolve/receivers';
import type { Resolution } from '../../resolve/resolution';
import { settingKeyOf } from '../../resolve/resolve-settings';
import type { EtcFile } from '../../workspace/etc-file';
import { valuesOf } from '../../workspace/files';

/** The text that makes a place deliver a value, or why it cannot. */
export type Spelling = (value: string) => string | { problem: string };

export const verbatim: Spelling = (value) => value;

const serviceJourney = ({ catalog }: Resolution, pid: string | undefined): Journey => ({
  rounds: 1,
  interpolated: pid !== USERS_FILE && hasConfigurationPlugins(catalog.release),
});

/** A helper key of the operator's goes the way of the setting that it ends up in. */
function settingJourney(resolution: Resolution, key: string): Journey {
  const reached = new Set([key]);
  for (const name of reached) {
    const journey = journeyOf(resolution, name);
    if (journey.rounds > 1) return journey;
    for (const { value } of readersOf(resolution, name)) reached.add(value.key);
  }
  return journeyOf(resolution, key);
}

/** The setting that a variable feeds, if any. */
export function settingFedBy(resolution: Resolution, variable: string): string | undefined {
  const reader = readersOf(resolution, envName(variable)).find(({ pid }) => pid === undefined);
  return reader?.value.key ?? [...resolution.catalog.settings.values()].find((one) => one.variable === variable)?.key;
}

export function variableSpelling(resolution: Resolution, name: string): Spelling {
  const key = settingFedBy(resolution, name);
  if (key !== undefined) return (value) => spellValue(value, settingJourney(resolution, key));
  const [reader] = readersOf(resolution, envName(name));
  return reader ? (value) => spellValue(value, serviceJourney(resolution, reader.pid)) : verbatim;
}

export function optionSpelling(resolution: Resolution, key: string, holder?: string): Spelling {
  const journey = settingJourney(resolution, key);
  const isInAFile = resolution.settings.get(key)?.overruled.some(({ layer }) => layer !== 'system-property');
  return (value) =>
    holder !== undefined && /[\s"]/.test(value)
      ? { problem: `A -D option inside ${holder} cannot hold blanks or double quotes.` }
      : spellValue(value, { ...journey, rounds: journey.rounds - (isInAFile ? 0 : 1) });
}

/** `before` is the entry as written, up to the secret's place. */
export function entrySpelling(resolution: Resolution, file: EtcFile, key: string, before: string): Spelling {
  const pid = file.name === USERS_FILE ? USERS_FILE : pidOf(file.name);
  const journey = pid ? serviceJourney(resolution, pid) : settingJourney(resolution, settingKeyOf(key));
  const isFallback = before.lastIndexOf('${') > before.lastIndexOf('}');
  return (value) => {
    if (pid === USERS_FILE && value.includes(',')) return { problem: 'Karaf ends an account’s password at a comma.' };
    if (isFallback && /:-|\\$/.test(value))
      return { problem: 'A placeholder’s default cannot hold ":-" or end in a backslash.' };
    if (valuesOf(file).typed)
      return spellValue(value, { ...journey, rounds: 0 }).replace(/[^ -~]|["\\$]/g, unicodeEscape);
    const spelled = spellValue(value, journey, isFallback);
    return escapeValue(pid || isFallback ? spelled : guardBlanks(spelled));
  };
}
