import { variableNamedBy } from '../placeholders/referenced-names';
import { substitute } from '../placeholders/substitute';
import type { Filling, Step } from '../placeholders/substitution';
import type { MergedFiles } from './merge-files';
import { type Contest, overrule, unopposed } from './open-file';
import type { JvmOption, ResolvedValue, Source } from './resolution';
import { fillingOf, machineProperty, type ServerEnvironment } from './server-environment';
import { type Settler, SOURCE_OF_LAYER, unknownSubstitution } from './settle-value';

/** In a file, a key with this prefix beats even `-D`. */
export const FORCING_PREFIX = 'karaf.override.';

/** The setting that a file's key sets, with or without that prefix. */
export const settingKeyOf = (key: string): string =>
  key.startsWith(FORCING_PREFIX) ? key.slice(FORCING_PREFIX.length) : key;

export interface SystemProperties {
  settings: ReadonlyMap<string, ResolvedValue>;
  /** A system property as a later reader finds it: a setting, one of Karaf's folders, or the machine's own. */
  lookUp(name: string): Filling | undefined;
}

function optionContest({ name, value, origin, via }: JvmOption): Contest {
  return unopposed({ layer: 'system-property', name, text: value, file: origin?.file, line: origin?.line, via });
}

/** The first stage: the merged files and the `-D` options become Java's system properties, key by key in Karaf's order. */
export function resolveSettings(
  files: MergedFiles,
  environment: ServerEnvironment,
  settler: Settler,
  kept?: (key: string) => ResolvedValue | undefined,
): SystemProperties {
  const settings = new Map<string, ResolvedValue>();

  const lookUp = (name: string): Filling | undefined => {
    const setting = settings.get(name);
    if (setting) return { kind: 'setting', text: setting.value, unknown: setting.unknown };
    return environment.folders.get(name) ?? machineProperty(name);
  };
  const lookUpWhileLoading = (name: string): Filling | undefined => {
    const inFiles = files.contests.get(name);
    const unknown = files.unknown.get(name);
    if (inFiles) return { kind: 'setting', text: unknown ? null : inFiles.winner.text, unknown };
    const variable = variableNamedBy(name);
    return (variable === undefined ? undefined : environment.variable(variable)) ?? lookUp(name);
  };
  const sourceOf = ({ name, found }: Step): Source | undefined => {
    if (found === 'variable') return 'environment';
    const inFiles = files.contests.get(name);
    return inFiles ? SOURCE_OF_LAYER[inFiles.winner.layer] : settings.get(name)?.source;
  };

  // An option that no file names is never substituted.
  for (const option of environment.jvmOptions) {
    const contest = overrule(optionContest(option), settings.get(option.name));
    const { text: value, unknown } = fillingOf('system-property', option);
    settings.set(option.name, settler.settle(option.name, contest, { value, unknown, steps: [] }, sourceOf));
  }

  files.contests.forEach((inFile, name) => {
    const unchanged = kept?.(name);
    if (unchanged) {
      settings.set(name, unchanged);
      return;
    }
    const forcedKey = name.startsWith(FORCING_PREFIX) ? name.slice(FORCING_PREFIX.length) : undefined;
    const key = forcedKey ?? name;
    const earlier = settings.get(key);
    const folder = environment.folders.get(key);
    const byScript = folder && unopposed({ layer: 'system-property', name, text: folder.text });
    const present = forcedKey === undefined ? (earlier ?? byScript) : undefined;
    const contest = present ? overrule(present, inFile) : overrule(inFile, earlier);
    const source = present ? lookUp(key) : lookUpWhileLoading(name);
    const text = source?.text ?? null;
    const result =
      text === null
        ? unknownSubstitution(source?.unknown)
        : settler.run(() => substitute(text, name, lookUpWhileLoading));
    const whole = present && earlier?.steps.length ? { ...result, steps: [...earlier.steps, ...result.steps] } : result;
    settings.set(key, settler.settle(key, contest, whole, sourceOf));
  });
  return { settings, lookUp };
}
