import { editFile } from '../../edit/edit-files';
import { variableNamedBy } from '../../placeholders/referenced-names';
import { renameEntry } from '../../properties/edit-entries';
import { MANDATORY_INCLUDES, OPTIONAL_INCLUDES } from '../../resolve/include-names';
import type { ResolutionProblem } from '../../resolve/resolution';
import { findFile, valuesOf } from '../../workspace/files';
import type { Check } from '../check';
import type { Mend } from '../finding';
import { namesOfLine, placeOfDefinition } from '../scene/locate';
import type { Scene } from '../scene/scene';

type FindMend = (scene: Scene, problem: ResolutionProblem) => Mend | undefined;

const problemsOf =
  (ids: readonly ResolutionProblem['id'][], findMend?: FindMend): Check['find'] =>
  (scene) =>
    scene.resolution.problems
      .filter(({ id }) => ids.includes(id))
      .map((problem) => ({
        message: problem.message,
        subjects: problem.subjects.flatMap((name) => variableNamedBy(name) ?? namesOfLine(scene, problem.file, name)),
        ...placeOfDefinition(scene, {
          ...problem,
          layer: scene.catalog.files.has(problem.file ?? '') ? 'defaults' : 'operator-file',
        }),
        mend: findMend?.(scene, problem),
      }));

const makeOptional: FindMend = ({ workspace }, { file: name = '' }) => {
  const file = findFile(workspace, name);
  if (!file || valuesOf(file).entries.some(({ key }) => key === OPTIONAL_INCLUDES)) return undefined;
  return {
    label: 'Make the include optional',
    apply: (edited) => editFile(edited, name, (text) => renameEntry(text, MANDATORY_INCLUDES, OPTIONAL_INCLUDES)),
  };
};

export const RESOLUTION_CHECKS: readonly Check[] = [
  {
    id: 'cycle',
    title: 'Endless placeholders or includes',
    severity: 'error',
    about: 'Placeholders or includes lead back to themselves, or grow without end.',
    find: problemsOf(['cycle', 'include-cycle', 'placeholder-growth']),
  },
  {
    id: 'missing-include',
    title: 'Missing include',
    severity: 'error',
    about:
      'A file under `${includes}` is absent, so Karaf loads no settings at all. The mend moves it to `${optionals}`.',
    find: problemsOf(['missing-include'], makeOptional),
  },
  {
    id: 'unreadable-cfg',
    title: 'Unreadable service file',
    severity: 'error',
    about: 'A `.cfg` file has a `\\u` without four hex digits, so its service gets none of it.',
    find: problemsOf(['unreadable-cfg']),
  },
];

export const unknownInput: Check = {
  id: 'unknown-input',
  title: 'Not checked',
  severity: 'info',
  about: 'A file or a variable that the server uses was not given. Values that depend on it are not judged.',
  find: problemsOf(['unknown-input']),
};
