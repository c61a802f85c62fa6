import { UNOMI } from '../catalog/keys';
import { isAtLeast, isBetween } from '../catalog/releases';
import type { Workspace } from '../workspace/workspace';
import { type Scene, sceneOf } from './scene/scene';

export const INACTIVE_PROFILES = `${UNOMI}profile.purge.inactiveTime`;
export const ALL_PROFILES = `${UNOMI}profile.purge.existTime`;
export const SESSIONS = `${UNOMI}session.purge.existTime`;
export const EVENTS = `${UNOMI}event.purge.existTime`;
export const MONTHS = `${UNOMI}monthly.index.purge.existTime`;

export const DAYS_A_MONTH = 30;

export interface Retention {
  what: 'Inactive profiles' | 'All profiles' | 'Sessions' | 'Events';
  /** The age at which they are deleted: `Infinity` for never, 0 for at every purge, null where it cannot be known. */
  days: number | null;
  /** The setting that decides. */
  key: string;
  /** Why it is not simply that setting's number. */
  remark?: string;
}

/** The key that counts events and sessions in months. */
export const monthsKey = (scene: Scene): string => (scene.since('2.0.0') ? MONTHS : EVENTS);

/** These releases run the profile purge with no condition at all when only events are to be purged. */
export const hasUnguardedPurge = (release: string): boolean =>
  !isAtLeast(release, '1.7.0') || isBetween(release, '2.0.0', '2.0.99');

/** A hundred years: "never", in a release where -1 is not safe. */
export const PRACTICALLY_NEVER = '36500';

export function purgesEveryProfile(scene: Scene): boolean {
  const isOff = (key: string) => (scene.number(key) ?? 1) <= 0;
  const isUnguarded = hasUnguardedPurge(scene.workspace.release);
  return isUnguarded && isOff(INACTIVE_PROFILES) && isOff(ALL_PROFILES) && (scene.number(monthsKey(scene)) ?? 0) > 0;
}

function inDays(scene: Scene, key: string, factor = 1): Omit<Retention, 'what'> {
  const amount = scene.number(key);
  if (amount === undefined) return { key, days: null };
  if (amount <= 0) return { key, days: Infinity };
  return {
    key,
    days: amount * factor,
    remark: factor > 1 ? `${amount} ${amount === 1 ? 'month' : 'months'} of ${factor} days` : undefined,
  };
}

function profileRetention(scene: Scene, key: string): Omit<Retention, 'what'> {
  if (purgesEveryProfile(scene))
    return { key, days: 0, remark: 'With both profile purges off, this release deletes every profile' };
  const asSet = inDays(scene, key);
  if (scene.since('1.6.0') || asSet.days === null || asSet.days === Infinity) return asSet;
  return {
    key,
    days: Infinity,
    remark: `Set to ${asSet.days} days, but this release tests the wrong field. From 1.6.0 it deletes`,
  };
}

function timedRetention(scene: Scene, key: string): Omit<Retention, 'what'> {
  const own = scene.since('2.2.0') ? inDays(scene, key) : undefined;
  return own && own.days !== Infinity ? own : inDays(scene, monthsKey(scene), DAYS_A_MONTH);
}

/** After how many days Unomi really deletes each kind of data. */
export function retentionInForce(workspace: Workspace): Retention[] {
  const scene = sceneOf(workspace);
  return [
    { what: 'Inactive profiles', ...profileRetention(scene, INACTIVE_PROFILES) },
    { what: 'All profiles', ...profileRetention(scene, ALL_PROFILES) },
    { what: 'Sessions', ...timedRetention(scene, SESSIONS) },
    { what: 'Events', ...timedRetention(scene, EVENTS) },
  ];
}

export function retentionText({ days }: Retention): string {
  if (days === null) return 'unknown';
  if (days === Infinity) return 'never';
  return days === 0 ? 'at every purge' : `after ${days} ${days === 1 ? 'day' : 'days'}`;
}
