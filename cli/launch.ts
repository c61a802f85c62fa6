// Starts the bundled command line from V8's code cache, since compiling it takes longer than a whole `resolve`.
// V8 ignores a cache from another version of Node, and then compiles as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

// Scripts call `resolve` in loops, so it has a smaller bundle of its own.
const bundle = join(__dirname, process.argv[2] === 'resolve' ? 'resolve' : 'main');
const [filename, cacheFile] = [`${bundle}.cjs`, `${bundle}.cache`];
const script = new Script(readFileSync(filename, 'utf8'), {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});
if (process.env.UNOMI_CONFIG_WRITE_CODE_CACHE)
  process.on('exit', () => writeFileSync(cacheFile, script.createCachedData()));
script.runInThisContext()(require, __dirname);
