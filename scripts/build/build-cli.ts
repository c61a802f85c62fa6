import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { loadCatalog, NEWEST_RELEASE } from '../../lib/catalog/load-catalog';
import { unicodeEscape } from '../../lib/properties/java-escapes';

const FOLDER = 'dist/cli';
const COMMON: BuildOptions = { bundle: true, minify: true, platform: 'node', target: 'node20' };

/** One character beyond ASCII, which esbuild leaves in patterns, would double the memory of the whole text. */
const inAscii = (code: string) =>
  code.replace(/\\[\0-\x7f]|\\?([^\0-\x7f])/g, (match, character?: string) =>
    character ? unicodeEscape(character) : match,
  );

/** The packed releases stay in a file of their own, which a usual run never reads. */
const lazyReleases: Plugin = {
  name: 'lazy-releases',
  setup: ({ onLoad }) =>
    onLoad({ filter: /releases\.generated\.json$/ }, ({ path }) => {
      const { releases, ...rest } = JSON.parse(readFileSync(path, 'utf8'));
      writeFileSync(join(FOLDER, 'releases.json'), JSON.stringify(rest));
      const getters = Object.keys(rest).map((name) => `get ${name}() { return require('./releases.json').${name}; }`);
      return { contents: `export default { releases: ${JSON.stringify(releases)}, ${getters} };` };
    }),
};

/** Leaves out what `resolve` never loads, and the YAML library, which few of its runs do. */
const onlyResolve: Plugin = {
  name: 'only-resolve',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/commands\// }, ({ path }) =>
      path.endsWith('/resolve') ? undefined : { external: true },
    );
    onResolve({ filter: /^yaml$/ }, () => ({ path: './yaml.cjs', external: true }));
  },
};

/** The descriptions are set up only for a catalogue that was not extracted ahead. */
const lazyExtraction: Plugin = {
  name: 'lazy-extraction',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/extract-catalog$/ }, () => ({ path: 'extraction', namespace: 'lazy' }));
    onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: `export const extractCatalog = (...inputs) => require('./extract-catalog.ts').extractCatalog(...inputs);`,
      resolveDir: 'lib/catalog',
    }));
  },
};

function newestCatalog(): string {
  const { files, patternFiles, secrecy } = loadCatalog(NEWEST_RELEASE);
  return inAscii(JSON.stringify({ files: [...files], patternFiles: [...patternFiles], secrecy: [...secrecy] }));
}

/** A file that is one function expression, as cli/launch.ts runs it. */
async function bundle(name: string, options: BuildOptions): Promise<void> {
  const { outputFiles } = await build({
    ...COMMON,
    ...options,
    entryPoints: ['cli/main.ts'],
    supported: { 'dynamic-import': false },
    write: false,
  });
  writeFileSync(join(FOLDER, `${name}.cjs`), `(function(require,__dirname){${inAscii(outputFiles[0]?.text ?? '')}\n})`);
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
await Promise.all([
  bundle('main', {}),
  bundle('resolve', {
    plugins: [onlyResolve, lazyReleases, lazyExtraction],
    external: ['./releases.json'],
    define: { NEWEST_CATALOG: JSON.stringify(newestCatalog()) },
  }),
  build({ ...COMMON, entryPoints: ['yaml'], outfile: join(FOLDER, 'yaml.cjs') }),
  build({
    ...COMMON,
    entryPoints: ['cli/launch.ts'],
    outfile: join(FOLDER, 'unomi-config.cjs'),
    banner: { js: '#!/usr/bin/env node' },
  }),
]);

// One usual run of each bundle decides which functions its code cache holds.
const sample = mkdtempSync(join(tmpdir(), 'unomi-config-'));
const file = join(sample, 'unomi.custom.system.properties');
writeFileSync(
  file,
  '# Sample\norg.osgi.service.http.port=${env:PORT:-8282}\norg.apache.unomi.security.root.password=Z\\u00fcrich\n',
);
for (const command of ['resolve', 'check']) {
  const { stdout, stderr } = spawnSync(process.execPath, [join(FOLDER, 'unomi-config.cjs'), command, file], {
    env: { ...process.env, UNOMI_CONFIG_WRITE_CODE_CACHE: '1' },
  });
  if (stdout.length === 0) throw new Error(`The built ${command} command printed nothing. ${stderr}`);
}
rmSync(sample, { recursive: true });
