import { type ShownFinding, showFinding } from '@/components/fields/finding-notice';
import { findingsAt, findingsOf, isProblem } from '@/components/workspace/findings';
import type { Finding } from '@/lib/checks/finding';
import { PROVIDER_FIELDS, type ProviderField } from '@/lib/providers/provider';
import { splitServiceKey } from '@/lib/providers/read-providers';
import { memoize } from '@/lib/remember/memoize';
import type { Workspace } from '@/lib/workspace/workspace';
import { providerViews } from './provider-views';

/** The range rows say this one entry by entry. */
const RANGE_FINDING = 'ip-range';
/** It concerns all providers, whichever one's list would mend it. */
const LOGIN_FINDING = 'login-unrestricted';
export const SAID_ELSEWHERE: readonly string[] = [RANGE_FINDING, LOGIN_FINDING];

interface Placed {
  finding: Finding;
  field?: ProviderField;
}

/** The open findings about providers, under the first provider whose line they mention, or else under no name. */
function placeFindings(workspace: Workspace, findings: readonly Finding[]) {
  const providers = providerViews(workspace).byName;
  const byName = new Map<string | undefined, Placed[]>();
  for (const finding of findings) {
    const mentions = finding.subjects.filter((subject) => subject.includes('thirdparty'));
    if (mentions.length === 0 || finding.accepted !== undefined) continue;
    const lines = finding.id === LOGIN_FINDING ? [] : mentions.map(splitServiceKey);
    const line = lines.find(({ isProviderLine, name }) => isProviderLine && providers.has(name ?? ''));
    const placed = byName.get(line?.name) ?? [];
    placed.push({ finding, field: PROVIDER_FIELDS.find((field) => field === line?.field) });
    byName.set(line?.name, placed);
  }
  return byName;
}

/** Remembered per list of findings too, since a workspace's findings change once, when the checks arrive. */
const placerOf = memoize((workspace: Workspace) =>
  memoize((findings: readonly Finding[]) => placeFindings(workspace, findings)),
);
const placedAt = (workspace: Workspace, name: string | undefined) =>
  placerOf(workspace)(findingsOf(workspace)).get(name) ?? [];

/** The findings that belong to no provider's card. */
export const generalFindings = (workspace: Workspace): ShownFinding[] =>
  placedAt(workspace, undefined).map(({ finding }) => showFinding(finding));

export function problemTally(workspace: Workspace, name: string): { count: number; hasError: boolean } {
  const problems = placedAt(workspace, name).filter(({ finding }) => isProblem(finding));
  return { count: problems.length, hasError: problems.some(({ finding }) => finding.severity === 'error') };
}

/** What a provider's card says at a field, or above its fields, without what a setting's own field says already. */
export function findingsOfField(workspace: Workspace, name: string, field: ProviderField | undefined) {
  const setting = field && providerViews(workspace).byName.get(name)?.settings[field];
  const said = setting ? findingsAt(workspace, setting) : [];
  const findings = placedAt(workspace, name).flatMap((placed) => (placed.field === field ? placed.finding : []));
  return {
    shown: findings.filter((finding) => finding.id !== RANGE_FINDING && !said.includes(finding)).map(showFinding),
    isInvalid: findings.some((finding) => isProblem(finding) && finding.severity === 'error'),
  };
}
