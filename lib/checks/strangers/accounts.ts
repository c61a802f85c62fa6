import { USERS_FILE } from '../../catalog/file-names';
import { UNOMI } from '../../catalog/keys';
import { valueProblem } from '../../catalog/value-problem';
import { setFileEntry } from '../../edit/edit-files';
import { memoize } from '../../remember/memoize';
import type { ResolvedValue } from '../../resolve/resolution';
import { MASK } from '../../secrets/mask';
import { type Check, labelled } from '../check';
import { keyMayBeSecret } from '../misplaced-secrets';
import { type Location, locate, placeOfDefinition } from '../scene/locate';
import { generate } from '../scene/mends';
import type { Scene } from '../scene/scene';
import type { Slot } from '../scene/slot';

const ROOT_PASSWORD = `${UNOMI}security.root.password`;
const HEALTH_PASSWORD = `${UNOMI}healthcheck.password`;
const SHIPPED_PASSWORDS = ['karaf', 'health'];
const GUESSABLE =
  /^(admin|administrator|password|passw0rd|changeme|changeit|secret|unomi|karaf|health|root|test|qwerty|letmein|\d+)[\d!]*$/i;
const MIN_LENGTH = 8;

interface Account {
  name: string;
  password: string;
  isHealth: boolean;
  location: Location;
  set: Slot['set'];
}

/** What users.properties really holds counts, not the settings: a literal there hides them. */
function readAccount(scene: Scene, line: ResolvedValue, text: string): Account {
  const [password = '', ...roles] = text.split(',');
  const isHealth = roles.join().trim() === 'health';
  const key = isHealth ? HEALTH_PASSWORD : ROOT_PASSWORD;
  const name = keyMayBeSecret(scene.resolution, { pid: USERS_FILE, value: line }) ? MASK : line.key;
  const account = { name, password, isHealth };
  if (line.steps.some((step) => step.name === key)) {
    const slot = scene.slot(key);
    return { ...account, location: locate(scene, slot), set: slot.set };
  }
  return {
    ...account,
    location: { subjects: [`${USERS_FILE}:${name}`, key], ...placeOfDefinition(scene, line.winner) },
    set: (workspace, value) => setFileEntry(workspace, USERS_FILE, line.key, [value, ...roles].join(',')),
  };
}

const accountsOf = memoize((scene: Scene): Account[] =>
  [...scene.resolution.accounts.values()].flatMap((line) =>
    line.value === null || line.key.startsWith('_g_:') ? [] : readAccount(scene, line, line.value),
  ),
);

const defaultPassword = (id: string, title: string, about: string, isHealth: boolean): Check => ({
  id,
  title,
  about,
  severity: 'error',
  *find(scene) {
    for (const account of accountsOf(scene)) {
      if (account.isHealth !== isHealth || !SHIPPED_PASSWORDS.includes(account.password)) continue;
      yield {
        ...account.location,
        kind: 'checklist',
        severity: isHealth && scene.isOn(`${UNOMI}healthcheck.enabled`) === false ? 'warning' : 'error',
        message: isHealth
          ? 'The monitoring account still has the password that ships with Unomi. Anybody who reaches the server can read the state of its cluster.'
          : 'The administrator still has the password that ships with Unomi. Anybody who reaches the REST API or the console can read and delete every profile.',
        mend: generate(account, 'Generate a password', true),
      };
    }
  },
});

const weakPassword: Check = {
  id: 'weak-password',
  title: 'Weak password',
  severity: 'warning',
  about: `An account’s password has fewer than ${MIN_LENGTH} characters, or is among the first that anybody tries.`,
  *find(scene) {
    for (const account of accountsOf(scene)) {
      const { name, password, location } = account;
      if (SHIPPED_PASSWORDS.includes(password) || (password.length >= MIN_LENGTH && !GUESSABLE.test(password)))
        continue;
      const message = `The password of ${name} is short or easy to guess, and Unomi does not limit attempts.`;
      yield { ...location, message, mend: generate(account, 'Generate a new one') };
    }
  },
};

export const cutPassword: Check = {
  id: 'cut-password',
  title: 'Password cut at a comma or colon',
  severity: 'warning',
  about: '`users.properties` ends a password at its first comma, and the health check cannot take one with a colon.',
  *find(scene) {
    for (const slot of [scene.slot(ROOT_PASSWORD), scene.slot(HEALTH_PASSWORD)]) {
      const problem =
        slot.received && valueProblem(slot.description, scene.resolution.settings.get(slot.key)?.value ?? '');
      if (problem)
        yield {
          ...locate(scene, slot),
          message: labelled(slot.description.label, problem),
          mend: generate(slot, 'Generate a password'),
        };
    }
  },
};

export const ACCOUNT_CHECKS = [
  defaultPassword(
    'default-root-password',
    'Default root password',
    'An administrator has the shipped password, also through an empty value or a literal in `users.properties`.',
    false,
  ),
  defaultPassword(
    'default-health-password',
    'Default health check password',
    'The monitoring account has the shipped password. A warning while the endpoint is off.',
    true,
  ),
  weakPassword,
];
