import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { loadCatalog, NEWEST_RELEASE } from '../../lib/catalog/load-catalog';
import { unicodeEscape } from '../../lib/properties/java-escapes';
import { splitBundle } from './split-bundle';

const FOLDER = 'dist/cli';
const COMMON: BuildOptions = { bundle: true, minify: true, platform: 'node', target: 'node20' };

/** One character beyond ASCII, which esbuild leaves in patterns, would double the memory of the whole text. */
const inAscii = (code: string) =>
  code.replace(/\\[\0-\x7f]|\\?([^\0-\x7f])/g, (match, character?: string) =>
    character ? unicodeEscape(character) : match,
  );

function newestCatalog(): string {
  const { files, patternFiles, secrecy } = loadCatalog(NEWEST_RELEASE);
  return inAscii(JSON.stringify({ files: [...files], patternFiles: [...patternFiles], secrecy: [...secrecy] }));
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const bundles = await splitBundle('.', { ...COMMON, define: { NEWEST_CATALOG: JSON.stringify(newestCatalog()) } });
for (const [name, code] of Object.entries(bundles)) writeFileSync(join(FOLDER, `${name}.cjs`), inAscii(code));
await build({
  ...COMMON,
  entryPoints: ['cli/launch.ts'],
  outfile: join(FOLDER, 'unomi-config.cjs'),
  banner: { js: '#!/usr/bin/env node' },
});

// One usual run of each bundle decides which functions its code cache holds.
const sample = mkdtempSync(join(tmpdir(), 'unomi-config-'));
const file = join(sample, 'unomi.custom.system.properties');
writeFileSync(
  file,
  '# Sample\norg.osgi.service.http.port=${env:PORT:-8282}\norg.apache.unomi.security.root.password=Z\\u00fcrich\n',
);
for (const [bundle, command] of Object.entries({ core: 'resolve', rest: 'check' })) {
  const { stdout, stderr } = spawnSync(process.execPath, [join(FOLDER, 'unomi-config.cjs'), command, file], {
    env: { ...process.env, UNOMI_CONFIG_WRITE_CODE_CACHE: bundle },
  });
  if (stdout.length === 0) throw new Error(`The built ${command} command printed nothing. ${stderr}`);
}
rmSync(sample, { recursive: true });
