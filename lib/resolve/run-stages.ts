import type { Catalog } from '../catalog/catalog';
import { pidOf, USERS_FILE } from '../catalog/file-names';
import { looksSecret } from '../catalog/looks-secret';
import { UNKNOWN_TEXT } from '../placeholders/markers';
import { variableNamedBy } from '../placeholders/referenced-names';
import { catalogOf } from '../workspace/catalog-of';
import { applyPlugins, hasConfigurationPlugins } from './apply-plugins';
import { findChangedInputs, findChangedKeys, mergesAlike, type ServerInputs } from './find-changes';
import { OPTION_VARIABLES, splitOptions } from './jvm-options';
import { type MergedFiles, mergeFiles } from './merge-files';
import { openFile } from './open-file';
import type { Resolution, ResolutionProblem, ResolvedValue } from './resolution';
import { resolveCfg } from './resolve-cfg';
import { resolveSettings, type SystemProperties } from './resolve-settings';
import { fileName, SecondStage } from './second-stage';
import { readEnvironment, type ServerEnvironment } from './server-environment';
import { Settler } from './settle-value';

/** A service's file or `users.properties`, resolved. */
interface ResolvedFile {
  name: string;
  pid: string | undefined;
  values: ReadonlyMap<string, ResolvedValue>;
  reads: ReadonlySet<string>;
}

/** A resolution, with what a later run needs in order to keep the values that an edit has not reached. */
export interface Run {
  inputs: ServerInputs;
  merged: MergedFiles;
  properties: SystemProperties;
  files: readonly ResolvedFile[];
  settler: Settler;
  resolution: Resolution;
}

function unknownOptionProblems({ variables }: ServerEnvironment): ResolutionProblem[] {
  return OPTION_VARIABLES.flatMap((name) => {
    const variable = variables.get(name);
    if (variable?.value !== null) return [];
    const text = variable.unknown?.partial ?? UNKNOWN_TEXT;
    if (!splitOptions(text).some(({ start }) => text[start] === UNKNOWN_TEXT)) return [];
    const message = `${name} is not fully known, and is taken to hold no further -D option. ${variable.unknown?.reason ?? ''}`;
    return [{ id: 'unknown-input', fatal: false, message: message.trim(), subjects: [name], ...variable.origin }];
  });
}

/** By its type, its name or its source. The full judgement needs the finished resolution. */
const isDeclaredSecret = (name: string, { secrecy }: Catalog, { variables, jvmOptions }: ServerEnvironment) =>
  (secrecy.get(name) ?? looksSecret(variableNamedBy(name) ?? name)) ||
  variables.get(variableNamedBy(name) ?? '')?.secret === true ||
  jvmOptions.some((option) => option.secret && option.name === name);

function resolveFile(inputs: ServerInputs, catalog: Catalog, name: string, stage: SecondStage): ResolvedFile {
  const pid = pidOf(name);
  const { reads } = stage;
  reads.add(fileName(name));
  const file = openFile(inputs, catalog, name);
  if (!file) return { name, pid, values: new Map(), reads };
  if (pid && file.badEscape) {
    const { key, line } = file.badEscape;
    const message = `Line ${line} of ${name} has a \\u without four hex digits, so Karaf cannot read the file and the service gets none of it. Double the backslash.`;
    stage.settler.problems.push({ id: 'unreadable-cfg', fatal: true, message, subjects: [key], file: name, line });
    file.unknown = message;
  }
  const values = resolveCfg(file, stage);
  if (pid && hasConfigurationPlugins(inputs.release)) applyPlugins(pid, values, stage);
  return { name, pid, values, reads };
}

function secondStageFiles(inputs: ServerInputs, catalog: Catalog): string[] {
  const names = new Set([...catalog.files.keys(), ...inputs.files.map((file) => file.name)]);
  return [...[...names].filter(pidOf).sort(), USERS_FILE];
}

/** What a run may keep of an earlier one. `reached` gathers the settings that have to be resolved again. */
class Reuse {
  private readonly reached: string[] = [];

  constructor(
    readonly earlier: Run,
    private readonly changed: ReadonlySet<string>,
  ) {}

  /** Steps name all that a setting read, also through other settings. */
  readonly setting = (key: string): ResolvedValue | undefined => {
    const value = this.earlier.resolution.settings.get(key);
    if (!this.changed.has(key) && !value?.steps.some(({ name }) => this.changed.has(name))) return value;
    this.reached.push(key);
    return undefined;
  };

  /** For after the settings. A file that has to be resolved again is given by its name. */
  files(): (ResolvedFile | string)[] {
    const names = [...this.changed, ...this.reached];
    return this.earlier.files.map((file) => (names.some((name) => file.reads.has(name)) ? file.name : file));
  }
}

function findReuse(inputs: ServerInputs, merged: MergedFiles, recent: readonly Run[]): Reuse | undefined {
  for (const earlier of recent) {
    const changed = findChangedInputs(earlier.inputs, inputs);
    const keys = changed && findChangedKeys(earlier.merged, merged);
    if (changed && keys) return new Reuse(earlier, new Set([...changed, ...keys]));
  }
  return undefined;
}

/**
 * Karaf's stages, in order. Given `recent` runs with a clean settler, it builds on the first that differs only in the
 * content of files and variables. Values that such an edit does not reach stay the same objects; nothing else shows it.
 */
export function runStages(inputs: ServerInputs, recent: readonly Run[] = []): Run {
  const catalog = catalogOf(inputs);
  const environment = readEnvironment(inputs);
  const alike = recent.filter((earlier) => earlier.resolution.catalog === catalog);
  const merged =
    alike.find((earlier) => mergesAlike(earlier.inputs, inputs, earlier.merged))?.merged ?? mergeFiles(inputs, catalog);
  const reuse = findReuse(inputs, merged, alike);
  // The kept values have had their share of the budget.
  const settler = new Settler((name) => isDeclaredSecret(name, catalog, environment), reuse?.earlier.settler.spent);
  const keepsSettings = reuse?.earlier.merged === merged && reuse.earlier.inputs.variables === inputs.variables;
  const properties = keepsSettings
    ? reuse.earlier.properties
    : resolveSettings(merged, environment, settler, reuse?.setting);
  const files = (reuse?.files() ?? secondStageFiles(inputs, catalog)).map((file) =>
    typeof file === 'string'
      ? resolveFile(inputs, catalog, file, new SecondStage(inputs, environment, properties, settler))
      : file,
  );
  // Which value reports a failure, and which the budget stops, depends on all the others.
  if (reuse && !settler.isClean) return runStages(inputs);

  const services = new Map<string, ResolvedFile['values']>();
  for (const { pid, values } of files) if (pid) services.set(pid, values);
  const resolution: Resolution = {
    catalog,
    settings: properties.settings,
    services,
    accounts: files.find(({ name }) => name === USERS_FILE)?.values ?? new Map(),
    variables: environment.variables,
    jvmOptions: new Map(environment.jvmOptions.map((option) => [option.name, option])),
    settingsFiles: merged.loaded,
    problems: [...unknownOptionProblems(environment), ...merged.problems, ...settler.problems],
  };
  return { inputs, merged, properties, files, settler, resolution };
}
