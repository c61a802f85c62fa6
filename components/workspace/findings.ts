import type { Section } from '@/lib/catalog/setting-description';
import type { Finding } from '@/lib/checks/finding';
import { memoize } from '@/lib/remember/memoize';
import { resolve } from '@/lib/resolve/resolve';
import type { Workspace } from '@/lib/workspace/workspace';
import { changedKeys } from './changed-keys';
import { checksStore } from './load-checks';
import { sectionOfKey } from './section-of-key';

const NONE: readonly Finding[] = [];

/** Only the settings forms are shown before the checks have arrived; for them it is empty until then. */
export const findingsOf = (workspace: Workspace): readonly Finding[] => checksStore.get()?.(workspace) ?? NONE;

/** A mistake that the operator has not accepted. Checklist items and notes are no problems. */
export const isProblem = ({ kind, severity, accepted }: Finding): boolean =>
  kind === 'mistake' && severity !== 'info' && accepted === undefined;

const problemsAmong = memoize((findings: readonly Finding[]): readonly Finding[] => findings.filter(isProblem));

export const problemsOf = (workspace: Workspace): readonly Finding[] => problemsAmong(findingsOf(workspace));

const editedAt = new Map<string, number>();
let edits = 0;

/** A finding about several settings then appears where the operator is typing. */
export function noteEdited(key: string): void {
  edits += 1;
  editedAt.set(key, edits);
}

/** The fields that say a finding: at most one in each form. */
function placesOf(workspace: Workspace, finding: Finding): Map<Section, string> {
  const { settings } = resolve(workspace).catalog;
  const changed = changedKeys(workspace);
  const keys = finding.subjects.filter(
    (name) => changed.has(name) || (settings.has(name) && !settings.get(name)?.internal),
  );
  const weight = (key: string) => (changed.has(key) ? 1 + (editedAt.get(key) ?? 0) : 0);
  const places = new Map<Section, string>();
  for (const key of finding.kind === 'checklist' ? keys.slice(0, 1) : keys) {
    const section = sectionOfKey(workspace, key);
    const rival = places.get(section);
    if (rival === undefined || weight(key) > weight(rival)) places.set(section, key);
  }
  return places;
}

const placed = memoize((workspace: Workspace) => {
  const byKey = new Map<string, Finding[]>();
  const bySection = new Map<Section, Finding[]>();
  for (const finding of findingsOf(workspace)) {
    if (finding.accepted !== undefined) continue;
    for (const [section, key] of placesOf(workspace, finding)) {
      byKey.get(key)?.push(finding) ?? byKey.set(key, [finding]);
      bySection.get(section)?.push(finding) ?? bySection.set(section, [finding]);
    }
  }
  return { byKey, bySection };
});

/** The open findings that stand under a setting's field. */
export const findingsAt = (workspace: Workspace, key: string): readonly Finding[] =>
  (checksStore.get() && placed(workspace).byKey.get(key)) ?? NONE;

/** The open findings that stand in a form. */
export const findingsIn = (workspace: Workspace, section: Section): readonly Finding[] =>
  (checksStore.get() && placed(workspace).bySection.get(section)) ?? NONE;
