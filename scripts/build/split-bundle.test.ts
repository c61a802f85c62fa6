import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../test-support/run-cli';
import { splitBundle } from './split-bundle';

const OPTIONS = { bundle: true, minify: true, platform: 'node' };

test('a checkout behind a link, with spaces in its path, gives the same bundles and leaves no path in them', async () => {
  const scratch = scratchFolder();
  const [real, link] = [join(scratch, 'my checkout #2'), join(scratch, 'link')];
  mkdirSync(real);
  for (const name of ['cli', 'lib', 'package.json', 'tsconfig.json'])
    cpSync(name, join(real, name), { recursive: true });
  symlinkSync(resolve('node_modules'), join(real, 'node_modules'), 'junction');
  symlinkSync(real, link, 'junction');

  const [here, there] = [await splitBundle('.', OPTIONS), await splitBundle(link, OPTIONS)];
  // Not `toBe`, which would print both bundles.
  expect(there.core === here.core).toBe(true);
  expect(there.rest === here.rest).toBe(true);
  expect([basename(scratch), process.cwd()].filter((path) => (there.core + there.rest).includes(path))).toEqual([]);
});
