import type { Command } from './command';
import { command as resolve } from './commands/resolve';

export interface ListedCommand {
  name: string;
  summary: string;
  /** Loaded on use, so that a command pays for no other's code. Only `resolve`, which scripts call in loops, is at hand. */
  load(): Promise<{ command: Command }>;
}

export const COMMANDS: readonly ListedCommand[] = [
  { name: 'serve', summary: 'Serve the editor (also with no command)', load: () => import('./commands/serve') },
  { name: 'resolve', summary: 'Print the effective configuration', load: async () => ({ command: resolve }) },
  {
    name: 'explain',
    summary: 'Print how a setting or variable got its value',
    load: () => import('./commands/explain'),
  },
  { name: 'check', summary: 'Say what will fail, leak or do nothing', load: () => import('./commands/check') },
  { name: 'export', summary: 'Write the files for a server', load: () => import('./commands/export') },
  { name: 'ip', summary: 'Say what Unomi makes of IP ranges', load: () => import('./commands/ip') },
  { name: 'diff', summary: 'Compare two effective configurations', load: () => import('./commands/diff') },
  { name: 'upgrade', summary: 'Carry a configuration to a later release', load: () => import('./commands/upgrade') },
];
