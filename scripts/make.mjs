// Installs and builds. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = [
  'app',
  'cli',
  'components',
  'lib',
  'public',
  'scripts',
  'next.config.ts',
  'package.json',
  'package-lock.json',
  'postcss.config.json',
  'tsconfig.json',
];
const BUILD_STAMP = 'dist/.built-from';
const NEXT = 'node_modules/next/dist/bin/next';
const TSX = 'node_modules/tsx/dist/cli.mjs';

/** @param {string} command @param {string[]} args */
function run(command, args) {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
  const shell = command === 'npm' && process.platform === 'win32';
  const { status } = spawnSync(command, args, { stdio: 'inherit', env, shell });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path @returns {string[]} */
function filesBelow(path) {
  if (!existsSync(path) || /\.test\.tsx?$/.test(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesBelow(join(path, name)));
}

function sourceFingerprint() {
  const hash = createHash('sha256').update(process.env.BASE_PATH ?? '');
  for (const file of SOURCES.flatMap(filesBelow)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled() {
  return Object.entries(readJson('package.json').devDependencies).every(([name, version]) => {
    const manifest = join('node_modules', name, 'package.json');
    return existsSync(manifest) && readJson(manifest).version === version;
  });
}

function build() {
  const fingerprint = sourceFingerprint();
  const isFresh = existsSync(BUILD_STAMP) && readFileSync(BUILD_STAMP, 'utf8') === fingerprint;
  if (isFresh && process.argv.includes('--if-stale')) return;
  run(process.execPath, [NEXT, 'build']);
  rmSync('dist', { recursive: true, force: true });
  run(process.execPath, [TSX, 'scripts/build/build-cli.ts']);
  renameSync('out', 'dist/app');
  run(process.execPath, [TSX, 'scripts/build/finish-app.ts']);
  run(process.execPath, [TSX, 'scripts/build/list-licenses.ts']);
  writeFileSync(BUILD_STAMP, fingerprint);
}

if (!isInstalled()) run('npm', ['ci', '--include=dev', '--ignore-scripts']);
if (process.argv.includes('--dev')) run(process.execPath, [NEXT, 'dev', '--hostname', '127.0.0.1']);
else build();
