import { describeEffective, effectiveAsJson, effectiveAsProperties, listEffective } from '@/lib/export/effective';
import { resolve } from '@/lib/resolve/resolve';
import type { Workspace } from '@/lib/workspace/workspace';
import type { Command } from '../command';
import { INPUT_OPTIONS, loadWorkspace } from '../load-workspace';
import { printable, shownValue, table } from '../print';
import { reportProblems } from '../report-problems';

const FORMATS = ['table', 'json', 'properties'] as const;

function asTable(workspace: Workspace, showSecrets: boolean, perService: boolean): string {
  const rows = (pid?: string) =>
    table([
      ['KEY', 'SOURCE', 'VALUE'],
      ...listEffective(workspace, showSecrets, pid).map(([key, { source, value, unknown }]) => [
        key,
        source,
        unknown ? `${shownValue(value)} ${unknown}` : shownValue(value),
      ]),
    ]);
  const blocks = perService
    ? [...resolve(workspace).services.keys()].map((pid) => `${printable(pid)}\n${rows(pid)}`)
    : [rows()];
  return [`${printable(`Unomi ${workspace.release} (${workspace.releaseOrigin.reason})`)}\n`, ...blocks].join('\n');
}

export const command: Command = {
  usage: '[INPUT…]',
  options: {
    format: { choices: FORMATS, help: 'How to print it' },
    services: { help: 'In the table, list what each service receives instead of the settings' },
    ...INPUT_OPTIONS,
  },
  async run(args, io) {
    const workspace = await loadWorkspace(args.positionals, args, io);
    const showSecrets = args.has('show-secrets');
    const printers = {
      table: () => asTable(workspace, showSecrets, args.has('services')),
      json: () => effectiveAsJson(describeEffective(workspace, showSecrets)),
      properties: () => effectiveAsProperties(describeEffective(workspace, showSecrets)),
    };
    io.out(printers[args.choice('format', FORMATS)]());
    return reportProblems(workspace, io);
  },
};
