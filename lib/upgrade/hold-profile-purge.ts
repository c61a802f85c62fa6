import type { Setting } from '../catalog/catalog';
import {
  ALL_PROFILES,
  EVENTS,
  hasUnguardedPurge,
  INACTIVE_PROFILES,
  MONTHS,
  PRACTICALLY_NEVER,
} from '../checks/retention';
import type { Draft } from './draft';
import { setAllAside } from './edit-place';
import { pin } from './pin';
import { findPlaces } from './places';

const isOff = (value: string | null) => value !== null && Number(value) <= 0;

/** With both profile purges off and the purge of events on, these releases delete every profile. */
function wipesProfilesWhenOff(draft: Draft): boolean {
  return hasUnguardedPurge(draft.to) && !isOff(draft.newValue(draft.catalog.settings.has(MONTHS) ? MONTHS : EVENTS));
}

function holdPurge(draft: Draft, setting: Setting, never: string, cause: string): void {
  const { key } = setting;
  const places = findPlaces(draft.workspace, setting);
  const before = places.length > 0 ? places : [{ name: key, value: draft.oldValue(key), where: 'default' }];
  const canAccept = !isOff(draft.newValue(key));
  const accepted = canAccept && draft.accepts(key);
  const kept = accepted ? [] : setAllAside(draft, places);
  const problem = accepted ? undefined : pin(draft, setting, never);
  const held =
    never === PRACTICALLY_NEVER
      ? `It is now ${never} days, which deletes none. Do not set -1: with both profile purges off, ${draft.to} deletes every profile.`
      : 'It is now off, so that no profile is lost unasked.';
  const outcome = accepted
    ? 'It takes effect, as you chose.'
    : problem
      ? `It could not be held back: ${problem}`
      : held;
  draft.record({
    kind: 'meaning',
    key,
    message: `${cause} ${outcome}`,
    before,
    after: accepted ? [] : [...kept, ...findPlaces(draft.workspace, setting)],
    needsDecision: true,
    alternative: canAccept ? 'Start deleting these profiles' : undefined,
  });
}

/** Keeps the profiles that the old release kept. It runs once the retention of events is settled. */
export function holdProfilePurge(draft: Draft): void {
  const [inactive, existing] = [INACTIVE_PROFILES, ALL_PROFILES].map((key) => draft.catalog.settings.get(key));
  if (!inactive || !existing) return;
  const isRisky = wipesProfilesWhenOff(draft);
  if (draft.crosses('1.6.0')) {
    const cause = `${draft.from} looked at the wrong field and deleted no profile by this setting. From 1.6.0 it does delete them.`;
    for (const setting of [inactive, existing].filter(({ key }) => !isOff(draft.newValue(key)))) {
      holdPurge(draft, setting, isRisky ? PRACTICALLY_NEVER : '-1', cause);
    }
  }
  if (isRisky && isOff(draft.newValue(INACTIVE_PROFILES)) && isOff(draft.newValue(ALL_PROFILES))) {
    holdPurge(draft, inactive, PRACTICALLY_NEVER, `Both profile purges are off, which ${draft.to} does not handle.`);
  }
}
