// Starts the bundled command line from V8's code cache, since compiling it takes longer than a whole `resolve`.
// V8 ignores a cache from another version of Node, and then compiles as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** A bundle is one function expression. scripts/build/split-bundle.ts says what each takes and gives. */
function load(name: 'core' | 'rest') {
  const cacheFile = `${__dirname}/${name}.cache`;
  const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  const script = new Script(readFileSync(`${__dirname}/${name}.cjs`, 'latin1'), {
    filename: `${name}.cjs`,
    cachedData,
  });
  if (process.env.UNOMI_CONFIG_WRITE_CODE_CACHE === name)
    process.on('exit', () => writeFileSync(cacheFile, script.createCachedData()));
  return script.runInThisContext();
}

load('core')(require, __dirname, () => load('rest'));
