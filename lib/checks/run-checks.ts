import { memoize } from '../remember/memoize';
import type { Workspace } from '../workspace/workspace';
import { acceptanceKey } from './accept-finding';
import { CHECKS } from './check-list';
import type { Finding } from './finding';
import { sceneOf } from './scene/scene';

const RANK = { error: 0, warning: 1, info: 2 } as const;

/** Everything that is wrong or weak in a workspace, the gravest first. Accepted findings stay, with their reason. */
export const runChecks = memoize((workspace: Workspace): Finding[] => {
  const scene = sceneOf(workspace);
  const reasons = new Map(workspace.accepted.map(({ id, subject, reason }) => [acceptanceKey(id, subject), reason]));
  const findings: Finding[] = [];
  for (const { id, severity: usual, find } of CHECKS) {
    for (const { message, subjects, file, line, mend, kind = 'mistake', severity = usual } of find(scene)) {
      // What the operator left out belongs to the place that defines the deployment.
      const place = file === undefined ? workspace.deployment.origin : { file, line };
      findings.push({
        id,
        severity: kind === 'checklist' && workspace.profile === 'development' ? 'info' : severity,
        kind,
        message,
        subjects: subjects.length > 1 ? [...new Set(subjects)] : subjects,
        file: place?.file,
        line: place?.line,
        mend,
        accepted: reasons.size > 0 ? reasons.get(acceptanceKey(id, subjects[0])) : undefined,
      });
    }
  }
  return findings.sort((a, b) => RANK[a.severity] - RANK[b.severity]);
});
