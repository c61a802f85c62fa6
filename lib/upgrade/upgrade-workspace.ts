import { RELEASES } from '../catalog/load-catalog';
import { compareReleases } from '../catalog/releases';
import { switchRelease } from '../edit/switch-release';
import type { Workspace } from '../workspace/workspace';
import { convertPatterns } from './convert-patterns';
import { convertSettings } from './convert-settings';
import { doubtAssumptions, listAssumptions } from './doubt-assumptions';
import { Draft } from './draft';
import { giveNodeId } from './give-node-id';
import { holdBehaviour } from './hold-behaviour';
import { holdHealthAccount } from './hold-health-account';
import { holdOwnValues } from './hold-own-values';
import { holdProfilePurge } from './hold-profile-purge';
import { holdReplacements } from './hold-replacements';
import { listObstacles, listRemoved, listRemovedLines } from './list-leftovers';
import { listRemarks, noteElasticsearch, updateImage } from './list-server-changes';
import { matchTruststore, TRUSTSTORE_KEYS } from './match-truststore';
import { moveSettings } from './move-settings';
import { listEditedDefaults, refreshFiles } from './refresh-files';
import { findHandovers } from './successions';
import { KIND_LABELS, type Upgrade, type UpgradeChange, type UpgradeOptions } from './upgrade-change';

/** The releases that a workspace can be upgraded to, oldest first. */
export const laterReleases = (release: string): string[] =>
  RELEASES.filter((other) => compareReleases(other, release) > 0);

const KINDS = Object.keys(KIND_LABELS);
const rankOf = ({ needsDecision, kind }: UpgradeChange) => (needsDecision ? 0 : KINDS.length) + KINDS.indexOf(kind);

const textOf = ({ files, variables, systemProperties }: Workspace) =>
  JSON.stringify([files.map(({ name, text }) => [name, text]), variables, systemProperties]);

/**
 * Carries a workspace to one of `laterReleases` in one step, so that the server acts as before. Nothing that the
 * operator wrote is dropped: it is renamed or converted where it stands, left alone, or set aside, and listed.
 */
export function upgradeWorkspace(given: Workspace, release: string, options: UpgradeOptions = {}): Upgrade {
  if (!laterReleases(given.release).includes(release)) {
    throw new RangeError(`${release} is not a known release after ${given.release}.`);
  }
  const source = doubtAssumptions(given, release);
  const switched = switchRelease(source, release, true);
  const draft = new Draft(source, switched, options);
  const handovers = findHandovers(draft);
  if (draft.crosses('3.0.0')) for (const key of TRUSTSTORE_KEYS) draft.settled.add(key);

  // First the texts are rewritten by what the catalogues say; then the effective values show what is still amiss.
  listEditedDefaults(draft);
  refreshFiles(draft);
  moveSettings(draft, handovers);
  convertPatterns(draft);
  convertSettings(draft, handovers);
  holdReplacements(draft);
  holdOwnValues(draft);
  holdBehaviour(draft, handovers);
  holdProfilePurge(draft);
  holdHealthAccount(draft);
  matchTruststore(draft);
  giveNodeId(draft);

  listRemoved(draft, handovers);
  listRemovedLines(draft);
  listAssumptions(draft);
  listRemarks(draft);
  listObstacles(draft);
  updateImage(draft);
  const elasticsearch = noteElasticsearch(draft);
  return {
    from: source.release,
    to: release,
    workspace: draft.result(),
    changes: draft.changes.toSorted((a, b) => rankOf(a) - rankOf(b)),
    rewrites: textOf(draft.workspace) !== textOf(switched),
    elasticsearch,
  };
}
