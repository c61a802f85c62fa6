import type { Gap } from '../workspace/assignment';
import { type ExportedFile, textFile } from './exported-file';
import type { PlannedVariable } from './plan/plan-environment';

export type Entry = [name: string, value: string, gaps?: Gap[]];

export const isMasked = ({ value, masked }: PlannedVariable): boolean => value !== masked;

/** Writes a file of variables twice: with their values, and with the masks for a preview. */
export function variablesFile(
  path: string,
  whereItGoes: string,
  variables: readonly PlannedVariable[],
  write: (entries: Entry[]) => string,
): ExportedFile {
  const text = write(variables.map(({ name, value, gaps }) => [name, value, gaps]));
  const maskedEntry = (one: PlannedVariable): Entry => [one.name, one.masked, isMasked(one) ? undefined : one.gaps];
  const masked = variables.some(isMasked) ? write(variables.map(maskedEntry)) : text;
  return textFile(path, text, whereItGoes, masked);
}
