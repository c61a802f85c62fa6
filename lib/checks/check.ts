import type { Finding, Severity } from './finding';
import type { Scene } from './scene/scene';

/** A finding as a check states it. It is a mistake of the check's usual severity unless it says otherwise. */
export type Draft = Omit<Finding, 'id' | 'severity' | 'kind' | 'accepted'> &
  Partial<Pick<Finding, 'severity' | 'kind'>>;

export interface Check {
  id: string;
  title: string;
  /** The usual one. */
  severity: Severity;
  /** When it fires and what its mend does, for the manual and for SARIF. */
  about: string;
  find(scene: Scene): Iterable<Draft>;
}

/** A message such as "HTTP port: must be a whole number.", from a label and a sentence. */
export const labelled = (label: string, sentence: string): string =>
  `${label}: ${sentence.replace(/^./, (first) => first.toLowerCase())}`;
