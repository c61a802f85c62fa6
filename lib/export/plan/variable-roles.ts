import { envName } from '../../placeholders/referenced-names';
import { serviceVariableOf } from '../../resolve/apply-plugins';
import { OPTION_VARIABLES } from '../../resolve/jvm-options';
import { allValues, readersOf } from '../../resolve/receivers';
import { resolve } from '../../resolve/resolve';
import type { Workspace } from '../../workspace/workspace';

/** Whether a variable, or any that a `PREFIX*` stands for, can decide a value. */
export function isRead(workspace: Workspace, name: string): boolean {
  const resolution = resolve(workspace);
  if (name.endsWith('*')) {
    const prefix = envName(name.slice(0, -1));
    return allValues(resolution).some(({ value }) => value.steps.some((step) => step.name.startsWith(prefix)));
  }
  return (
    OPTION_VARIABLES.includes(name) ||
    /^KARAF_(BASE|ETC|DATA)$/.test(name) ||
    readersOf(resolution, envName(name)).length > 0
  );
}

/** The value of the service key that Unomi 3 lets a variable of this name replace. */
export function replacedValue(workspace: Workspace, name: string): string | null | undefined {
  return allValues(resolve(workspace)).find(({ pid, value }) => pid && serviceVariableOf(pid, value.key) === name)
    ?.value.value;
}
