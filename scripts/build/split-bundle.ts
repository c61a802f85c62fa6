// Bundles the command line as two function expressions that share their modules, so that `resolve` loads only its own:
//   core(require, __dirname, loadRest)   all that cli/main.ts imports statically; it runs the program
//   rest(require, __dirname, shared)     all that the core imports on demand; it returns a loader for each such module
// esbuild's own splitting makes ES modules, which start too slowly and cannot use a code cache.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type BuildOptions, build, type Plugin, type PluginBuild } from 'esbuild';

const MAIN = resolve('cli/main.ts');
const EXTRACTION = resolve('lib/catalog/extract-catalog.ts');
const RELEASES = resolve('lib/catalog/releases.generated.json');

const quote = JSON.stringify;
/** A module's name in the bundles, which must not tell where the checkout lay. */
const idOf = (path: string) => quote(path.slice(process.cwd().length + 1));

/** Puts other code in the place of the modules for which `standIn` gives some. */
function replacing(standIn: (path: string, isDynamic: boolean) => string | undefined): Plugin {
  const setup = ({ onResolve, onLoad, resolve: find }: PluginBuild) => {
    onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const found = await find(path, { kind, resolveDir, pluginData: true });
      const contents = standIn(found.path, kind === 'dynamic-import');
      return contents === undefined ? undefined : { path: found.path, namespace: 'stand-in', pluginData: contents };
    });
    onLoad({ filter: /./, namespace: 'stand-in' }, ({ pluginData }) => ({ contents: pluginData }));
  };
  return { name: 'replacing', setup };
}

/** Besides dynamic imports, the core puts off what it needs only for a catalogue that was not extracted ahead. */
function putOff(path: string, isDynamic: boolean): string | undefined {
  const later = `fromRest(${idOf(path)})`;
  if (path === EXTRACTION) return `export const extractCatalog = (...inputs) => ${later}.extractCatalog(...inputs);`;
  if (path !== RELEASES) return isDynamic ? `module.exports = ${later};` : undefined;
  const { releases, ...others } = JSON.parse(readFileSync(path, 'utf8'));
  const getters = Object.keys(others).map((name) => `get ${name}() { return ${later}.${name}; }`);
  return `export default { releases: ${quote(releases)}, ${getters} };`;
}

async function exportsByModule(paths: string[]): Promise<Map<string, string[]>> {
  const { metafile } = await build({ entryPoints: paths, format: 'esm', outdir: '.', write: false, metafile: true });
  return new Map(Object.values(metafile.outputs).map(({ entryPoint = '', exports }) => [resolve(entryPoint), exports]));
}

export async function splitBundle(options: BuildOptions): Promise<{ core: string; rest: string }> {
  const bundle = async (contents: string, plugin: Plugin) => {
    const { outputFiles, metafile } = await build({
      ...options,
      stdin: { contents, resolveDir: '.' },
      plugins: [plugin],
      supported: { 'dynamic-import': false },
      metafile: true,
      write: false,
    });
    return { code: outputFiles[0]?.text ?? '', inputs: Object.keys(metafile.inputs) };
  };

  const { inputs } = await bundle(`import ${quote(MAIN)};`, replacing(putOff));
  const later = inputs.flatMap((input) => /^stand-in:(.*)/.exec(input)?.[1] ?? []);
  const inCore = await exportsByModule(inputs.filter((input) => /^(cli|lib)\//.test(input)));

  const shared = new Map<string, string[]>();
  const takeFromCore = replacing((path) => {
    const names = inCore.get(path);
    if (names) shared.set(path, names);
    return names && `export const { ${names} } = shared[${idOf(path)}];`;
  });
  const loaders = later.map((path) => `${idOf(path)}: () => require(${quote(path)})`);
  const rest = await bundle(`loaders = { ${loaders} };`, takeFromCore);

  const modules = [...shared].sort();
  const offers = modules.map(
    ([path, names], index) => `${idOf(path)}: { ${names.map((name) => `${name}: m${index}.${name}`)} }`,
  );
  const imports = modules.map(([path], index) => `import * as m${index} from ${quote(path)};`);
  const core = await bundle(
    `import ${quote(MAIN)}; ${imports.join('')} share = () => ({ ${offers} });`,
    replacing(putOff),
  );
  const fromRest = 'const fromRest = (id) => (loaders ??= loadRest()(require, __dirname, share()))[id]();';
  return {
    core: `(function (require, __dirname, loadRest) { let share, loaders; ${fromRest} ${core.code}\n})`,
    rest: `(function (require, __dirname, shared) { let loaders; ${rest.code}\nreturn loaders; })`,
  };
}
