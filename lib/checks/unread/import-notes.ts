import { envName } from '../../placeholders/referenced-names';
import { readersOf } from '../../resolve/receivers';
import { findSecrets } from '../../secrets/find-secrets';
import type { ImportNote } from '../../workspace/deployment';
import type { Check } from '../check';
import type { Severity } from '../finding';
import { namesOfSetting } from '../scene/locate';
import { suggestSetting } from './suggest-setting';
import { settingsByOtherName } from './unread-names';

function noteCheck(id: ImportNote['id'], severity: Severity, title: string, about: string): Check {
  return {
    id,
    title,
    severity,
    about,
    *find(scene) {
      const { workspace, catalog, resolution } = scene;
      for (const { message, subjects, origin, ...note } of workspace.deployment.notes) {
        if (note.id !== id) continue;
        // Once the operator has typed a value for the variable, what the import saw no longer matters.
        const variable = resolution.variables.get(subjects[0] ?? '');
        if (variable && !variable.origin && variable.channel !== 'image') continue;
        const keys = subjects.flatMap((name) => settingsByOtherName(catalog).byVariable.get(name)?.key ?? []);
        // A script's own helper needs no export, and exporting a name that nothing reads would change nothing.
        const isIdle =
          id === 'unexported-variable' &&
          subjects.every(
            (name) =>
              /^UNOMI_/i.test(name) &&
              !suggestSetting(catalog, name) &&
              readersOf(resolution, envName(name)).length === 0,
          );
        // In `ab$cd`, the dollar sign was most likely meant as a character of the password.
        const cutsSecret =
          id === 'assumed-unset' &&
          variable?.value &&
          variable.gaps?.[0]?.end !== variable.value.length &&
          findSecrets(workspace).variable(variable.name);
        yield {
          ...origin,
          severity: isIdle ? 'info' : cutsSecret ? 'warning' : severity,
          message,
          subjects: [...subjects, ...keys.flatMap((key) => namesOfSetting(scene, key))],
        };
      }
    },
  };
}

export const ASSIGNMENT_CHECKS: readonly Check[] = [
  noteCheck(
    'unexported-variable',
    'warning',
    'Variable without export',
    'A shell script assigns a variable but does not export it, so the server never sees it. A note where it resembles no setting.',
  ),
  noteCheck(
    'duplicate-variable',
    'warning',
    'Variable set twice',
    'One input sets a variable more than once, and only one value counts.',
  ),
  noteCheck(
    'malformed-assignment',
    'warning',
    'Line that assigns nothing',
    'A line looks like an assignment, but its reader takes it otherwise, as with a space before `=`.',
  ),
  noteCheck(
    'misplaced-file',
    'warning',
    'File in the wrong place',
    'A file is mounted where Karaf does not read it, or a mount hides the rest of `etc/`.',
  ),
];

export const IMPORT_REMARKS: readonly Check[] = [
  noteCheck(
    'missing-input',
    'info',
    'Input not given',
    'The deployment refers to a file, ConfigMap or Secret that was not given.',
  ),
  noteCheck(
    'assumed-unset',
    'info',
    'Variable taken as unset',
    'The deployment reads a variable of the calling shell, which no input defines. A warning where that cuts a piece out of a secret.',
  ),
  noteCheck('not-understood', 'info', 'Input not understood', 'A part of an input was skipped.'),
];
