import { UNOMI } from '../../catalog/keys';
import type { Check } from '../check';
import {
  ALL_PROFILES,
  DAYS_A_MONTH,
  EVENTS,
  INACTIVE_PROFILES,
  MONTHS,
  monthsKey,
  PRACTICALLY_NEVER,
  purgesEveryProfile,
  SESSIONS,
} from '../retention';
import { locate } from '../scene/locate';
import { setTo } from '../scene/mends';

const purgeAll: Check = {
  id: 'purge-deletes-every-profile',
  title: 'Purge deletes every profile',
  severity: 'error',
  about:
    'In 1.5, 1.6 and 2.0, with both profile purges off and events still purged, the purge has no condition. The mend keeps profiles for 100 years instead.',
  *find(scene) {
    if (!purgesEveryProfile(scene)) return;
    const inactive = scene.slot(INACTIVE_PROFILES);
    yield {
      ...locate(scene, inactive, scene.slot(ALL_PROFILES), scene.slot(monthsKey(scene))),
      message: `With both profile purges off while events are purged, Unomi ${scene.workspace.release} deletes profiles with an empty condition. By its source code, that deletes every profile at each purge.`,
      mend: setTo(inactive, PRACTICALLY_NEVER, 'Keep inactive profiles for 100 years', true),
    };
  },
};

const notDisabled: Check = {
  id: 'retention-not-disabled',
  title: '-1 does not keep data',
  severity: 'error',
  about:
    'From 2.2.0, sessions or events are set to 0 or less, but the retention in months then deletes them. A warning where that one was set too. The mend switches it off.',
  *find(scene) {
    const months = scene.slot(MONTHS);
    const days = (scene.number(MONTHS) ?? 0) * DAYS_A_MONTH;
    if (!scene.since('2.2.0') || days <= 0) return;
    for (const [key, what] of [
      [SESSIONS, 'sessions'],
      [EVENTS, 'events'],
    ] as const) {
      const slot = scene.slot(key);
      const isCopy = slot.written?.source === 'override' && slot.written.steps.length > 0;
      if (!slot.isSet || isCopy || (scene.number(key) ?? 1) > 0) continue;
      yield {
        ...locate(scene, slot, months),
        severity: months.isSet ? 'warning' : 'error',
        message: `${scene.number(key)} does not keep ${what}: the retention in months takes over, and deletes them after ${days} days.`,
        mend: setTo(months, '-1', 'Switch the retention in months off'),
      };
    }
  },
};

/** Few people keep events for this many days, but many did for as many months. */
const MONTH_LIKE = [2, 3, 4, 6, 9, 12, 13, 18, 24, 25, 26, 36, 48];
const MIN_DAY_LIKE = 180;

const retentionUnit: Check = {
  id: 'retention-unit',
  title: 'Retention in the wrong unit',
  severity: 'warning',
  about:
    '`event.purge.existTime` counts months in 1.x and days from 2.2.0, and a number looks like the other unit. The mend converts it.',
  *find(scene) {
    const [days, months] = [scene.number(EVENTS) ?? 0, scene.number(monthsKey(scene)) ?? 0];
    if (scene.since('2.2.0') && MONTH_LIKE.includes(days)) {
      const slot = scene.slot(EVENTS);
      const message = `Events are deleted after ${days} days. In Unomi 1 this setting counted months.`;
      yield {
        ...locate(scene, slot),
        message,
        mend: setTo(slot, String(days * DAYS_A_MONTH), `Use ${days * DAYS_A_MONTH} days`),
      };
    }
    if (months >= MIN_DAY_LIKE) {
      const slot = scene.slot(monthsKey(scene));
      const meant = Math.ceil(months / 30.5);
      const message = `This setting counts months, not days, so events and sessions are kept for ${Math.round(months / 12)} years.`;
      yield {
        ...locate(scene, slot),
        message,
        mend: meant < MIN_DAY_LIKE ? setTo(slot, String(meant), `Use ${meant} months`) : undefined,
      };
    }
  },
};

const forceImport: Check = {
  id: 'geonames-force-import',
  title: 'GeoNames import forced',
  severity: 'error',
  about: '`geonames.forceImport` is left on, so every start drops the place index. The mend switches it off.',
  *find(scene) {
    const slot = scene.slot(`${UNOMI}geonames.forceImport`);
    if (!scene.isOn(slot.key)) return;
    const message =
      'Every start deletes the GeoNames index, even when the file to rebuild it from is missing. A first import does not need this switch.';
    yield { ...locate(scene, slot), message, mend: setTo(slot, 'false', 'Switch it off', true) };
  },
};

export const DATA_LOSS_CHECKS = [purgeAll, notDisabled, retentionUnit, forceImport];
