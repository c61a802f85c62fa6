import { envName } from '../placeholders/referenced-names';
import type { Filling } from '../placeholders/substitution';
import type { Assignment } from '../workspace/assignment';
import type { EtcFile } from '../workspace/etc-file';
import { findFile } from '../workspace/files';
import type { Inputs } from '../workspace/workspace';
import type { ResolvedValue } from './resolution';
import type { SystemProperties } from './resolve-settings';
import type { ServerEnvironment } from './server-environment';
import type { Settler } from './settle-value';

/** How a file is named among settings and `env:` names, in what was read and in what has changed. */
export const fileName = (name: string): string => `file:${name}`;

/** All that the values of one `.cfg` file can depend on. It notes each name asked for, whether or not it is there. */
export class SecondStage {
  readonly reads = new Set<string>();

  constructor(
    private readonly inputs: Inputs,
    private readonly environment: ServerEnvironment,
    private readonly properties: SystemProperties,
    readonly settler: Settler,
  ) {}

  setting(key: string): ResolvedValue | undefined {
    this.reads.add(key);
    return this.properties.settings.get(key);
  }

  property(name: string): Filling | undefined {
    this.reads.add(name);
    return this.properties.lookUp(name);
  }

  variable(name: string): Filling | undefined {
    this.reads.add(envName(name));
    return this.environment.variable(name);
  }

  /** The variable of exactly this name. One that stands for a file which was not given does not count. */
  assignment(name: string): Assignment | undefined {
    this.reads.add(envName(name));
    return this.environment.variables.get(name);
  }

  /** Not noted, since a run builds only on one with the same names of variables. */
  hasVariablesLike(prefix: string): boolean {
    return this.inputs.variables.some(({ name }) => name.startsWith(prefix));
  }

  file(name: string): EtcFile | undefined {
    this.reads.add(fileName(name));
    return findFile(this.inputs, name);
  }
}
