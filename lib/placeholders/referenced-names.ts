import { substitute } from './substitute';

/** The names of all placeholders in a text, as they are when none of them is set. */
export function referencedNames(text: string): string[] {
  return substitute(text, undefined, () => undefined).steps.map((step) => step.name);
}

/** The name of the placeholder that reads a variable. */
export const envName = (variable: string): string => `env:${variable}`;

/** The variable that a placeholder's name reads, if it reads one. */
export const variableNamedBy = (name: string): string | undefined =>
  name.startsWith('env:') ? name.slice(4) : undefined;
