import { exportEnvFiles } from '../env-files';
import type { Exporter } from '../export-result';
import { isPrintable } from '../syntax/is-printable';

/** Docker stops at a line of 64 kB, and a character takes up to three bytes. */
const MAX_LINE_LENGTH = 21_000;

export const exporter: Exporter = (workspace) =>
  exportEnvFiles(workspace, {
    format: 'docker-env',
    carries: (name, value) =>
      /^[A-Za-z_][\w.-]*$/.test(name) &&
      isPrintable(value) &&
      !value.includes('\n') &&
      name.length + value.length < MAX_LINE_LENGTH,
    limits: 'a line break, a control character, an unusual name or a very long value',
    quote: (value) => value,
    remark: 'For docker run --env-file, which takes each value as it stands: add no quotes.',
    use: (path) => `Pass it to docker run as --env-file ${path}`,
  });
