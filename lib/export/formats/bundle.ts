import { editsGoToVariables } from '../../edit/edit-environment';
import type { Workspace } from '../../workspace/workspace';
import { bundleExtras } from '../bundle-extras';
import { describeEffective, effectiveAsProperties } from '../effective';
import { exportEtcFile, exportEtcFiles, exportPathOf } from '../etc-files';
import type { Exporter, ExportResult } from '../export-result';
import { type ExportedFile, textFile } from '../exported-file';
import { planFiles } from '../plan/plan-files';
import { alteredDefaults } from '../plan/travelling-files';
import { isKnown } from '../plan/unknown-inputs';
import { exportScript } from '../script-files';
import { zipFiles } from '../zip-files';
import { SHELL } from './setenv';
import { BATCH } from './setenv-bat';

const inFolder = (folder: string, file: ExportedFile): ExportedFile => ({ ...file, path: `${folder}/${file.path}` });

const hasScriptableEnvironment = ({ variables, systemProperties }: Workspace) =>
  variables.length + systemProperties.length > 0 && [...variables, ...systemProperties].every(isKnown);

/** `etc/`, and `bin/setenv` for what the server takes from its environment. A container's variables become lines. */
function homeFiles(workspace: Workspace): ExportResult {
  const { kind, format } = workspace.deployment;
  const isScripted = kind === 'files' && editsGoToVariables(workspace) && workspace.variables.every(isKnown);
  const plan = isScripted ? { workspace, notices: [], refusal: undefined } : planFiles(workspace);
  if (plan.refusal !== undefined) return plan;
  const elsewhere = new Set(
    workspace.files.filter(({ name }) => name.startsWith('/')).map(({ name }) => exportPathOf(name)),
  );
  const place = (file: ExportedFile) => inFolder(elsewhere.has(file.path) ? 'elsewhere' : 'etc', file);
  const defaults = alteredDefaults(workspace).map((file) => exportEtcFile(workspace, file));
  const etc = [...exportEtcFiles(plan.workspace), ...defaults];
  if (!isScripted && !hasScriptableEnvironment(plan.workspace)) return { files: etc.map(place), notices: plan.notices };

  const scripted = exportScript(plan.workspace, format === 'setenv-bat' ? BATCH : SHELL, true);
  if (scripted.refusal !== undefined) return scripted;
  const [script, ...rewritten] = scripted.files;
  const byPath = new Map([...etc, ...rewritten].map((file) => [file.path, file]));
  return {
    files: [...[...byPath.values()].map(place), ...(script ? [inFolder('bin', script)] : [])],
    notices: scripted.notices,
  };
}

function readMe({ release, home }: Workspace, files: readonly ExportedFile[], notices: readonly string[]): string {
  return [
    `Configuration for Apache Unomi ${release}\n`,
    `etc/ and bin/ are laid out like ${home}. Back up the files that they replace, copy them there, and restart Unomi.\n`,
    ...files.map(
      ({ path, whereItGoes, holdsSecrets }) => `${path}${holdsSecrets ? ' (holds secrets)' : ''}\n    ${whereItGoes}`,
    ),
    ...notices.map((notice) => `\nNote: ${notice}`),
    '',
  ].join('\n');
}

export const exporter: Exporter = (workspace) => {
  const home = homeFiles(workspace);
  if (home.refusal !== undefined) return home;
  const effective = effectiveAsProperties(describeEffective(workspace, false));
  const files = [
    ...home.files,
    ...bundleExtras(workspace),
    textFile(
      'effective-configuration.txt',
      effective,
      'For reading: every setting as the server gets it, with secrets masked.',
    ),
  ];
  const note = textFile('README.txt', readMe(workspace, files, home.notices), 'For reading: how to apply the bundle.');
  const whereItGoes = `Unpack it, and copy etc/ and bin/ into ${workspace.home} as its README.txt says; restart Unomi.`;
  return { files: [zipFiles('unomi-config.zip', [note, ...files], whereItGoes)], notices: home.notices };
};
