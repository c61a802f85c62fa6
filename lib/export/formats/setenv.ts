import { quoteShell } from '../../accounts/shell-command';
import type { Exporter } from '../export-result';
import { exportScript, type ScriptDialect } from '../script-files';
import { header } from '../syntax/header';
import { isPrintable } from '../syntax/is-printable';
import { withGaps } from '../syntax/with-gaps';

const inDoubleQuotes = (text: string) => text.replace(/[\\"$`]/g, '\\$&');

export const SHELL: ScriptDialect = {
  format: 'setenv',
  extension: '',
  carries: (name, value) => /^[A-Za-z_]\w*$/.test(name) && isPrintable(value),
  limits: "a name that is not a shell's, or a control character",
  write: (release, remark, entries, removed) =>
    [
      `#!/bin/sh\n${header('setenv', release, [remark])}`,
      ...removed.map((name) => `unset ${name}\n`),
      ...entries.map(
        ([name, value, gaps]) =>
          `export ${name}=${gaps ? `"${withGaps(value, gaps, inDoubleQuotes)}"` : quoteShell(value)}\n`,
      ),
    ].join(''),
};

export const exporter: Exporter = (workspace) => exportScript(workspace, SHELL);
