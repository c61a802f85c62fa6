import type { Catalog } from '../catalog/catalog';
import type { Step } from '../placeholders/substitution';
import type { Assignment } from '../workspace/assignment';

export type Source = 'default' | 'environment' | 'override' | 'system-property';

/** One place that gives a key some text. */
export interface Definition {
  /** `variable` and `setting` are Unomi 3's direct replacements of a service's key. */
  layer: 'defaults' | 'operator-file' | 'system-property' | 'variable' | 'setting';
  /** As written there: the key, `karaf.override.<key>`, or a variable's name. */
  name: string;
  /** Before substitution; null where unknown. */
  text: string | null;
  /** The name in `etc/` for the two file layers; else the imported file, if there was one. */
  file?: string;
  line?: number;
  /** The variable that holds this `-D` option. */
  via?: string;
}

export interface ResolvedValue {
  key: string;
  /** Null where it cannot be known, or where substitution fails; `unknown` says why. */
  value: string | null;
  unknown?: string;
  /** `environment` whenever a variable's content ends up in the value, unless a `-D` option gave the text. */
  source: Source;
  winner: Definition;
  /** The placeholders of the winning text, in the order in which Karaf fills them. */
  steps: readonly Step[];
  /** What lost, strongest first. */
  overruled: readonly Definition[];
}

export interface ResolutionProblem {
  id: 'cycle' | 'placeholder-growth' | 'include-cycle' | 'missing-include' | 'unreadable-cfg' | 'unknown-input';
  /** Karaf would not start, or a service would get no configuration. */
  fatal: boolean;
  /** Names keys and files, never a value. */
  message: string;
  /** For a cycle, its path, ending where it began; or only the secret that it runs through. */
  subjects: readonly string[];
  file?: string;
  line?: number;
}

/** A `-D` option in force, from wherever it came. */
export interface JvmOption extends Assignment {
  via?: string;
}

export interface Resolution {
  catalog: Catalog;
  /** Java's system properties after Karaf's loader, including keys that the catalogue does not know. */
  settings: ReadonlyMap<string, ResolvedValue>;
  /** By pid, then by the service's own key. */
  services: ReadonlyMap<string, ReadonlyMap<string, ResolvedValue>>;
  /** The lines of `users.properties`: a password, then roles, after commas. */
  accounts: ReadonlyMap<string, ResolvedValue>;
  variables: ReadonlyMap<string, Assignment>;
  jvmOptions: ReadonlyMap<string, JvmOption>;
  /** The settings files that Karaf reads, each before those that it includes. */
  settingsFiles: readonly string[];
  problems: readonly ResolutionProblem[];
}
