import type { Workspace } from '../workspace/workspace';
import type { Finding } from './finding';

/** A finding is known by its check and its main subject, so that it is the same one after lines have moved. */
export const acceptanceKey = (id: string, subject = ''): string => `${id} ${subject}`;

export const keyOfFinding = ({ id, subjects }: Finding): string => acceptanceKey(id, subjects[0]);

export function reopenFinding(workspace: Workspace, { id, subjects: [subject = ''] }: Finding): Workspace {
  return { ...workspace, accepted: workspace.accepted.filter((other) => other.id !== id || other.subject !== subject) };
}

export function acceptFinding(workspace: Workspace, finding: Finding, reason: string): Workspace {
  const entry = { id: finding.id, subject: finding.subjects[0] ?? '', reason };
  return { ...workspace, accepted: [...reopenFinding(workspace, finding).accepted, entry] };
}
