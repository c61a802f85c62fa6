import type { Workspace } from '../workspace/workspace';
import { keyOfFinding } from './accept-finding';
import type { Finding } from './finding';
import { runChecks } from './run-checks';

export const hasSafeMend = ({ mend, accepted }: Finding): boolean => mend?.safe === true && accepted === undefined;

/**
 * Applies every mend that needs no decision, and switches to the production profile. Each mend is taken from a fresh
 * run, since one may settle or move another. Secrets are new on every call, so keep the result that was previewed.
 */
export function harden(workspace: Workspace): Workspace {
  const tried = new Set<string>();
  let hardened: Workspace = workspace.profile === 'production' ? workspace : { ...workspace, profile: 'production' };
  for (;;) {
    const next = runChecks(hardened).find((finding) => hasSafeMend(finding) && !tried.has(keyOfFinding(finding)));
    if (!next?.mend) return hardened;
    tried.add(keyOfFinding(next));
    hardened = next.mend.apply(hardened);
  }
}
