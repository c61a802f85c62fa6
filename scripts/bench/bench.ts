// npm run bench [-- engine command first-load keystrokes]. It reports, and never fails on a figure.
import { mkdirSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { findBrowser, QUIET_BROWSER_ARGS } from '../test-support/find-browser';
import { startServer } from '../test-support/start-server';
import type { Figure } from './figure';
import { measureFirstLoad } from './measure-first-load';
import { measureKeystrokes } from './measure-keystrokes';
import { measureCommand, measureEngine } from './measure-node';

/** Inside the project, so that the empty page finds the same Next.js. */
const SCRATCH = '.bench';

mkdirSync(SCRATCH, { recursive: true });
const browser = await chromium.launch({ executablePath: await findBrowser(), args: QUIET_BROWSER_ARGS });
const server = await startServer(process.execPath, ['dist/cli/unomi-config.cjs']);
const parts: Record<string, () => Figure[] | Promise<Figure[]>> = {
  // First, while the browser and the disk have nothing left to do for the other parts.
  command: () => measureCommand(SCRATCH),
  keystrokes: () => measureKeystrokes(browser, server.url),
  engine: () => measureEngine(SCRATCH),
  'first-load': () => measureFirstLoad(SCRATCH, browser, server.url),
};

try {
  console.log(
    `${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}, Chromium ${browser.version()}\n`,
  );
  console.log('| Work | Measured | Baseline | Target |\n| --- | --- | --- | --- |');
  for (const [name, measure] of Object.entries(parts)) {
    if (process.argv.length > 2 && !process.argv.includes(name)) continue;
    for (const { work, measured, baseline, target } of await measure()) {
      console.log(
        `| ${work} | ${measured} | ${baseline} | ${target ? `${target.text}: ${target.holds ? 'holds' : 'MISSED'}` : 'none'} |`,
      );
    }
  }
} finally {
  await browser.close();
  await server.stop();
  rmSync(SCRATCH, { recursive: true });
}
