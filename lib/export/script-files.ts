import type { Workspace } from '../workspace/workspace';
import { exportEtcFile } from './etc-files';
import type { ExportResult } from './export-result';
import { listOf } from './list-of';
import { type PlannedVariable, planEnvironment, type Target } from './plan/plan-environment';
import { isKnown } from './plan/unknown-inputs';
import { fitsAsFallback } from './syntax/with-gaps';
import { type Entry, variablesFile } from './variables-file';

export interface ScriptDialect extends Pick<Target, 'carries' | 'limits'> {
  format: 'setenv' | 'setenv-bat';
  extension: string;
  write(release: string, remark: string, entries: Entry[], removed: readonly string[]): string;
}

/** The imported script has filled the gaps by the time our lines run, so its result is kept. */
function leftToTheScript(variable: PlannedVariable): PlannedVariable[] {
  const { name, value, gaps } = variable;
  if (!gaps) return [variable];
  const whole = { name, operator: '-', start: 0, end: value.length, inner: 0 } as const;
  return fitsAsFallback(value) ? [{ ...variable, gaps: [whole] }] : [];
}

/** A batch file's placeholders are not kept, so the operator must know which were taken to be empty. */
function unsetNotices({ deployment }: Workspace): string[] {
  const names = deployment.notes.flatMap(({ id, subjects }) => (id === 'assumed-unset' ? subjects : []));
  if (deployment.format !== 'setenv-bat' || names.length === 0) return [];
  return [`The export takes ${listOf(names)} to be unset. Where the server does have it, copy the lines that read it.`];
}

/**
 * The variables as the script that Karaf runs before it starts. Where the imported script computes a value, ours cannot
 * take its place, so it gets another name and is added to the end of that one.
 */
export function exportScript(workspace: Workspace, dialect: ScriptDialect, keepsLines = false): ExportResult {
  const { format, carries, limits, extension } = dialect;
  const isLaidOver = workspace.deployment.format === format;
  const isAddition = isLaidOver && !workspace.variables.every(isKnown);
  const plan = planEnvironment(workspace, {
    format,
    carries,
    limits,
    keepsLines,
    isContainer: false,
    isLaidOver,
    outlives: () => isLaidOver,
  });
  if (plan.refusal !== undefined) return plan;

  const script = format === 'setenv' ? `${workspace.home}/bin/setenv` : "bin\\setenv.bat in Unomi's folder";
  const whereItGoes = isAddition
    ? `Add its lines to the end of ${script}, which computes values that are not in here; restart Unomi.`
    : `Save it as ${script}, and copy over any commands of your own from the old one; restart Unomi.`;
  const remark = isAddition
    ? `Add these lines to the end of bin/setenv${extension}. They do not replace it.`
    : 'Karaf runs this file from bin/ before it starts.';
  const file = variablesFile(
    `setenv${isAddition ? '-additions' : ''}${extension}`,
    whereItGoes,
    isAddition ? plan.variables.flatMap(leftToTheScript) : plan.variables,
    (entries) => dialect.write(workspace.release, remark, entries, plan.removed),
  );
  return {
    files: [file, ...plan.files.map((one) => exportEtcFile(plan.workspace, one))],
    notices: [...plan.notices, ...unsetNotices(workspace)],
  };
}
