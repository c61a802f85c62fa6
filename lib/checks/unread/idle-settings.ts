import { UNOMI } from '../../catalog/keys';
import { removeVariable, setVariable } from '../../edit/edit-environment';
import { resetSetting } from '../../edit/reset-setting';
import { variablesFeeding } from '../../resolve/receivers';
import type { Check } from '../check';
import { locate } from '../scene/locate';
import type { Scene } from '../scene/scene';
import type { Slot } from '../scene/slot';
import { touchedSlots } from '../scene/touched-slots';

/** Why a setting that this release does read changes nothing, given the others. */
function idleBecause(scene: Scene, { key, value }: Slot): string | undefined {
  const name = key.slice(UNOMI.length);
  if (/^mail\.server\.po[rs]t$/.test(name) && value !== '465' && scene.isOn(`${UNOMI}mail.server.sslOnConnect`)) {
    return 'While TLS on connect is on, mail always goes to port 465.';
  }
  if (name.startsWith('opensearch.') && scene.searchEngine.name !== 'OpenSearch')
    return 'The distribution is not an OpenSearch one.';
  if (name.startsWith('router.kafka.') && scene.value(`${UNOMI}router.config.type`) === 'nobroker')
    return 'The broker is not set to kafka.';
  if (name.startsWith('elasticsearch.monthlyIndex.')) {
    if (scene.since('3.0.0')) return 'Only the migration tool reads it. The rollover setting took its place.';
    if (scene.value(key.replace('monthlyIndex', 'rollover'))) return 'The rollover setting of the same name wins.';
  }
  if (
    name.startsWith('thirdparty.') &&
    scene.isOn(`${UNOMI}rest.authentication.v2CompatibilityModeEnabled`) === false
  ) {
    return 'Providers count only while Unomi 2 authentication is on.';
  }
  return undefined;
}

const noEffect: Check = {
  id: 'no-effect',
  title: 'Setting without effect',
  severity: 'warning',
  about:
    'This release never uses the setting, or another setting makes it idle, as TLS on connect does the SMTP port. The mend removes it.',
  *find(scene) {
    for (const slot of touchedSlots(scene)) {
      const { key, isSet, written, value } = slot;
      const { noEffect: always, defaultText } = scene.catalog.settings.get(key) ?? {};
      if (
        !isSet ||
        !written ||
        (written.source !== 'environment' && (written.winner.text === defaultText || value === scene.shipped(key)))
      )
        continue;
      // A source that was not given may set any variable, or none.
      if (value === null && !variablesFeeding(written).some((name) => scene.resolution.variables.has(name))) continue;
      const reason = always ?? (value === null ? undefined : idleBecause(scene, slot));
      if (!reason) continue;
      const isRemovable = slot.by !== 'hidden' && written === scene.resolution.settings.get(key);
      yield {
        ...locate(scene, slot),
        message: `${slot.description.label} has no effect${always ? ` in Unomi ${scene.workspace.release}` : ''}. ${reason}`,
        mend: isRemovable
          ? { label: 'Remove it', apply: (workspace) => resetSetting(workspace, key, true) }
          : undefined,
      };
    }
  },
};

const halfLogin: Check = {
  id: 'half-a-login',
  title: 'Password without a user',
  severity: 'warning',
  about: 'The search engine or the mail server has a password but no user name, or a user name but no password.',
  *find(scene) {
    const engine = scene.searchEngine;
    for (const [server, prefix] of [
      [engine.name, engine.prefix],
      ['the mail server', `${UNOMI}mail.server.`],
    ]) {
      const [user, password] = [scene.slot(`${prefix}username`), scene.slot(`${prefix}password`)];
      // A password whose value is unknown is set all the same, if its own variable is.
      const hasPassword =
        password.value === null
          ? scene.resolution.variables.has(scene.catalog.settings.get(password.key)?.variable ?? '')
          : password.value !== '';
      if (user.value === '' && hasPassword) {
        yield {
          ...locate(scene, password, user),
          message: `There is a password for ${server} but no user name, so Unomi cannot log in with it.`,
        };
      } else if (user.value && user.isSet && password.value === '') {
        yield {
          ...locate(scene, user, password),
          message: `There is a user name for ${server} but no password, so the login is likely to fail.`,
        };
      }
    }
  },
};

const heapSize: Check = {
  id: 'ignored-heap-size',
  title: 'JAVA_MAX_MEM is ignored',
  severity: 'warning',
  about:
    'From 1.6.0 Karaf ignores `JAVA_MAX_MEM` and `JAVA_MIN_MEM`; in 1.5 Unomi’s own `setenv` overwrites the first. The mend moves the size to `EXTRA_JAVA_OPTS`.',
  *find(scene) {
    const { variables } = scene.resolution;
    const isOwnScript = scene.workspace.deployment.format?.startsWith('setenv');
    const extra = variables.get('EXTRA_JAVA_OPTS')?.value;
    const options = ['JAVA_OPTS', 'EXTRA_JAVA_OPTS', 'KARAF_OPTS'].map((name) => variables.get(name)?.value).join(' ');
    for (const [name, flag] of [
      ['JAVA_MAX_MEM', '-Xmx'],
      ['JAVA_MIN_MEM', '-Xms'],
    ] as const) {
      const { value, origin } = variables.get(name) ?? {};
      const isRead = !scene.since('1.6.0') && (isOwnScript || name === 'JAVA_MIN_MEM');
      if (value === undefined || isRead || options.includes(`${flag}${value}`)) continue;
      const cause = scene.since('1.6.0')
        ? `The Karaf in Unomi ${scene.workspace.release} ignores ${name}`
        : `Unomi’s own setenv overwrites ${name} with 2G`;
      const canMove = value && /^\d+[kmg]?$/i.test(value) && extra !== null && !options.includes(flag);
      yield {
        ...origin,
        subjects: [name],
        message: `${cause}, so the heap does not get this size. Put ${flag} in EXTRA_JAVA_OPTS.`,
        mend: canMove
          ? {
              label: `Use ${flag}${value}`,
              apply: (workspace) =>
                setVariable(
                  removeVariable(workspace, name),
                  'EXTRA_JAVA_OPTS',
                  `${extra ?? ''} ${flag}${value}`.trim(),
                ),
            }
          : undefined,
      };
    }
  },
};

export const IDLE_SETTING_CHECKS = [noEffect, halfLogin, heapSize];
