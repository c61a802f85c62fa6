import { cfgFileOf, USERS_FILE } from '../../catalog/file-names';
import { variableNamedBy } from '../../placeholders/referenced-names';
import type { Step } from '../../placeholders/substitution';
import { allValues, type Located } from '../../resolve/receivers';
import { findSecrets } from '../../secrets/find-secrets';
import type { Check } from '../check';
import { namesOfLine, placeOf } from '../scene/locate';
import type { Scene } from '../scene/scene';

/** Every server has these, whatever its deployment says. */
const SET_BY_THE_SYSTEM =
  /^env:(HOSTNAME|HOME|USER|PWD|PATH|JAVA_HOME|COMPUTERNAME|KARAF_(HOME|BASE|ETC|DATA|LOG)|UNOMI_HOME)$/;

/** The shipped texts leave some references open on purpose. */
function isShippedText({ catalog }: Scene, { pid, value: { key, winner } }: Located): boolean {
  if (winner.layer === 'defaults') return true;
  if (pid === undefined) return winner.text === catalog.settings.get(key)?.defaultText;
  const shipped = catalog.files.get(pid === USERS_FILE ? pid : cfgFileOf(pid));
  return shipped?.some((entry) => entry.key === key && entry.text === winner.text) ?? false;
}

const isOpen = ({ name, used, filledBy }: Step) =>
  filledBy === 'nothing' && used && name !== '' && !SET_BY_THE_SYSTEM.test(name);

function advice(name: string): string {
  if (/^env:\w+$/.test(name)) return 'Set the variable, or give a default after :-.';
  if (/^[\w.]+:[^-]/.test(name.replace(/^env:/, ''))) return 'A default follows :- and not a lone colon.';
  const variable = /^(?:env[._]|ENV[:.])?([A-Z][A-Z\d_]*)$/.exec(name)?.[1];
  return variable ? `A variable is written \${env:${variable}}.` : 'Define it, or give a default after :-.';
}

export const unresolvedReference: Check = {
  id: 'unresolved-reference',
  title: 'Reference to nothing',
  severity: 'warning',
  about:
    'A placeholder without a default names something that no input defines, so Karaf leaves it out without a word.',
  *find(scene) {
    for (const located of scene.isLoaded ? allValues(scene.resolution) : []) {
      const { pid, value } = located;
      if (!value.steps.some(isOpen)) continue;
      const step = value.steps.find(
        (other) =>
          isOpen(other) &&
          !value.winner.text?.includes(`${other.name}:+`) &&
          (other.within === undefined
            ? !isShippedText(scene, located)
            : pid !== undefined || variableNamedBy(other.within) !== undefined),
      );
      if (!step) continue;
      const secrets = findSecrets(scene.workspace);
      // In a secret, what looks like a name may be a piece of the password.
      const mayBeSecret = secrets.value(pid, value.key) || /[@=]/.test(`${value.winner.text}${value.value}`);
      const isNamed = !mayBeSecret || (step.within === undefined && secrets.isName(step.name));
      const holder = step.within?.replace(/^env:/, '');
      const [name] = step.name.replace(/^env:/, '').split(':');
      yield {
        ...placeOf(scene, value),
        subjects: [
          ...namesOfLine(scene, pid && cfgFileOf(pid), value.key),
          ...(holder ? [holder] : []),
          ...(isNamed && name ? [name] : []),
        ],
        message: isNamed
          ? `${value.key} refers to \${${step.name}}, which no input defines, so that part is empty. ${advice(step.name)}`
          : `${value.key} holds a \${…} that names nothing, so Karaf cuts that part out. Type the value into its field to have it escaped, or write \${env:NAME} for a variable.`,
      };
    }
  },
};
