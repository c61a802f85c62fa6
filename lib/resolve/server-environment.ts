import type { Filling } from '../placeholders/substitution';
import type { Assignment } from '../workspace/assignment';
import type { Deployment } from '../workspace/deployment';
import type { Inputs } from '../workspace/workspace';
import { listJvmOptions } from './jvm-options';
import type { JvmOption } from './resolution';

/** What the JVM has before Karaf reads a file. */
export interface ServerEnvironment {
  variables: ReadonlyMap<string, Assignment>;
  /** Weakest first. */
  jvmOptions: readonly JvmOption[];
  /** `karaf.home` and its kin, as Karaf's start script sets them. */
  folders: ReadonlyMap<string, Filling>;
  variable(name: string): Filling | undefined;
}

// biome-ignore format: by prefix
const SET_BY_THE_MACHINE = new Set([
  'user.home', 'user.name', 'user.dir', 'user.timezone', 'user.language', 'user.country',
  'java.home', 'java.version', 'java.vendor', 'java.io.tmpdir',
  'os.name', 'os.arch', 'os.version',
  'file.separator', 'path.separator', 'line.separator', 'file.encoding',
  'karaf.log', 'karaf.instances',
]);

/** A property that exists on every server, with a value that no input tells. */
export const machineProperty = (name: string): Filling | undefined =>
  SET_BY_THE_MACHINE.has(name)
    ? { kind: 'system-property', text: null, unknown: `${name} is set when the server starts.` }
    : undefined;

export function fillingOf(kind: Filling['kind'], { name, value, unknown }: Assignment): Filling {
  if (value !== null) return { kind, text: value };
  return { kind, text: null, unknown: unknown?.reason ?? `The input does not tell the value of ${name}.` };
}

function karafFolders(home: string, variables: ReadonlyMap<string, Assignment>): Map<string, Filling> {
  const folder = (variableName: string, parent: Filling, below: string): Filling => {
    const variable = variables.get(variableName);
    if (variable && variable.value !== '') return fillingOf('system-property', variable);
    return parent.text === null ? parent : { ...parent, text: parent.text + below };
  };
  const homeFolder: Filling = { kind: 'system-property', text: home };
  const base = folder('KARAF_BASE', homeFolder, '');
  return new Map([
    ['karaf.home', homeFolder],
    ['karaf.base', base],
    ['karaf.etc', folder('KARAF_ETC', base, '/etc')],
    ['karaf.data', folder('KARAF_DATA', base, '/data')],
  ]);
}

export function readEnvironment(inputs: Inputs & { deployment?: Deployment }): ServerEnvironment {
  const variables = new Map(inputs.variables.map((variable) => [variable.name, variable]));
  const wildcards = inputs.variables.filter(({ name, value }) => value === null && name.endsWith('*'));
  return {
    variables,
    jvmOptions: listJvmOptions(variables, inputs.systemProperties, inputs.deployment?.format === 'setenv-bat'),
    folders: karafFolders(inputs.home, variables),
    variable(name) {
      const isName = wildcards.length > 0 && /^\w+$/.test(name);
      const found =
        variables.get(name) ?? (isName ? wildcards.find((any) => name.startsWith(any.name.slice(0, -1))) : undefined);
      return found && fillingOf('variable', found);
    },
  };
}
