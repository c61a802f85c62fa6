import { exportEnvFiles } from '../env-files';
import type { Exporter } from '../export-result';
import { listOf } from '../list-of';
import { isPrintable } from '../syntax/is-printable';
import { isMisreadByCompose1, quoteEnv } from '../syntax/quote-env';

export const exporter: Exporter = (workspace) =>
  exportEnvFiles(workspace, {
    format: 'env',
    carries: (name, value) => /^[A-Za-z_][\w.-]*$/.test(name) && isPrintable(value),
    limits: 'an unusual name or a control character',
    quote: quoteEnv,
    remark: "For Compose's env_file. Readers of plainer env files would keep the quotes.",
    use: (path) => `List ${path} under the Unomi service's env_file`,
    caveats(variables) {
      const names = variables.filter(({ value }) => isMisreadByCompose1(value)).map(({ name }) => name);
      return names.length > 0
        ? [`The old docker-compose 1 misreads ${listOf(names)} in an env file. With it, use the compose format.`]
        : [];
    },
  });
