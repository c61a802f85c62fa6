import type { Gap } from '../workspace/assignment';
import type { Workspace } from '../workspace/workspace';
import { exportEtcFile, serverPathOf } from './etc-files';
import type { ExportResult } from './export-result';
import { nearestFormat } from './nearest-format';
import { type PlannedVariable, planEnvironment, type Target } from './plan/plan-environment';
import { header } from './syntax/header';
import { type Entry, isMasked, variablesFile } from './variables-file';

export interface EnvDialect extends Pick<Target, 'carries' | 'limits'> {
  format: 'env' | 'docker-env';
  quote(value: string, gaps?: readonly Gap[]): string;
  /** A comment on how to read the file. */
  remark: string;
  /** How a container is given the file of this name. */
  use(path: string): string;
  /** What to say of these variables, where a reader of the dialect departs from it. */
  caveats?(variables: readonly PlannedVariable[]): string[];
}

/** The variables as an env file, the secret ones as a second, and the files to mount. */
export function exportEnvFiles(workspace: Workspace, dialect: EnvDialect): ExportResult {
  const { format, carries, limits } = dialect;
  const { deployment, release } = workspace;
  const isLaidOver = deployment.format !== undefined && nearestFormat(workspace) === format;
  // What a Dockerfile put into the image stays, and so may the imported env file, listed before ours.
  const outlives: Target['outlives'] = ({ channel }) =>
    channel === 'image' || channel === 'env_file' || deployment.format === 'dockerfile';
  const plan = planEnvironment(workspace, { format, carries, limits, isContainer: true, isLaidOver, outlives });
  if (plan.refusal !== undefined) return plan;

  const write = (entries: Entry[]) =>
    header(format, release, [dialect.remark]) +
    entries.map(([name, value, gaps]) => `${name}=${dialect.quote(value, gaps)}\n`).join('');
  const secret = plan.variables.filter(isMasked);
  const files = [
    variablesFile(
      'unomi.env',
      `${dialect.use('unomi.env')}, then recreate the container.`,
      plan.variables.filter((one) => !isMasked(one)),
      write,
    ),
  ];
  if (secret.length > 0) {
    files.push(
      variablesFile(
        'unomi-secrets.env',
        `${dialect.use('unomi-secrets.env')}. Keep it out of version control.`,
        secret,
        write,
      ),
    );
  }
  for (const file of plan.files) {
    const whereItGoes = `Mount it at ${serverPathOf(plan.workspace, file.name)}: no variable can carry what it holds.`;
    files.push({ ...exportEtcFile(plan.workspace, file), whereItGoes });
  }
  const notices = [...plan.notices, ...(dialect.caveats?.(plan.variables) ?? [])];
  if (deployment.kind === 'container' && deployment.format && deployment.format !== 'dockerfile') {
    const rival = format === 'env' ? 'entries under environment' : '-e options';
    notices.push(
      `These files replace the imported variables. Remove the old env file and the ${rival} that they cover, since those would win.`,
    );
  }
  return { files, notices };
}
