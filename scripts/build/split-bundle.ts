// Bundles the command line as two function expressions that share their modules, so that `resolve` loads only its own:
//   core(require, __dirname, loadRest)   all that cli/main.ts imports statically; it runs the program
//   rest(require, __dirname, shared)     all that the core imports on demand; it returns a loader for each such module
// esbuild's own splitting makes ES modules, which start too slowly and cannot use a code cache.
import { readFileSync, realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { type BuildOptions, build, type Plugin, type PluginBuild } from 'esbuild';

// A module's id is what the checkout's top folder would import it by. It is the same on every machine.
const MAIN = './cli/main.ts';
const EXTRACTION = './lib/catalog/extract-catalog.ts';
const RELEASES = './lib/catalog/releases.generated.json';

const quote = JSON.stringify;

/** Puts other code in the place of the modules for which `standIn` gives some. */
function replacing(root: string, standIn: (id: string, isDynamic: boolean) => string | undefined): Plugin {
  const setup = ({ onResolve, onLoad, resolve }: PluginBuild) => {
    onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const isPackage = !path.startsWith('.') && !path.startsWith('@/');
      const found = await resolve(path, { kind, resolveDir, pluginData: true });
      if (found.errors.length > 0) return undefined;
      const id = isPackage ? path : `./${relative(root, found.path).replaceAll(sep, '/')}`;
      const contents = standIn(id, kind === 'dynamic-import');
      return contents === undefined ? undefined : { path: id, namespace: 'stand-in', pluginData: contents };
    });
    onLoad({ filter: /./, namespace: 'stand-in' }, ({ pluginData }) => ({ contents: pluginData }));
  };
  return { name: 'replacing', setup };
}

/** Besides dynamic imports, the core puts off what it needs only for a catalogue that was not extracted ahead. */
function putOff(root: string, id: string, isDynamic: boolean): string | undefined {
  const later = `fromRest(${quote(id)})`;
  if (id === EXTRACTION) return `export const extractCatalog = (...inputs) => ${later}.extractCatalog(...inputs);`;
  if (id !== RELEASES) return isDynamic ? `module.exports = ${later};` : undefined;
  const { releases, ...others } = JSON.parse(readFileSync(join(root, id), 'utf8'));
  const getters = Object.keys(others).map((name) => `get ${name}() { return ${later}.${name}; }`);
  return `export default { releases: ${quote(releases)}, ${getters} };`;
}

async function exportsById(absWorkingDir: string, entryPoints: string[]): Promise<Map<string, string[]>> {
  const { metafile } = await build({
    absWorkingDir,
    entryPoints,
    format: 'esm',
    outdir: '.',
    write: false,
    metafile: true,
  });
  return new Map(Object.values(metafile.outputs).map(({ entryPoint, exports }) => [`./${entryPoint}`, exports]));
}

export async function splitBundle(checkout: string, options: BuildOptions): Promise<{ core: string; rest: string }> {
  // esbuild gives real paths, while on Windows the working folder keeps the link that it was entered by.
  const root = realpathSync.native(checkout);
  const puttingOff = replacing(root, (id, isDynamic) => putOff(root, id, isDynamic));
  const bundle = async (contents: string, plugin: Plugin) => {
    const { outputFiles, metafile } = await build({
      ...options,
      absWorkingDir: root,
      stdin: { contents, resolveDir: root },
      plugins: [plugin],
      supported: { 'dynamic-import': false },
      metafile: true,
      write: false,
    });
    return { code: outputFiles[0]?.text ?? '', inputs: Object.keys(metafile.inputs) };
  };

  const { inputs } = await bundle(`import ${quote(MAIN)};`, puttingOff);
  const later = inputs.flatMap((input) => /^stand-in:(.*)/.exec(input)?.[1] ?? []);
  const inCore = await exportsById(
    root,
    inputs.filter((input) => /^(cli|lib)\//.test(input)),
  );

  const shared = new Map<string, string[]>();
  const takeFromCore = replacing(root, (id) => {
    const names = inCore.get(id);
    if (names) shared.set(id, names);
    return names && `export const { ${names} } = shared[${quote(id)}];`;
  });
  const loaders = later.map((id) => `${quote(id)}: () => require(${quote(id)})`);
  const rest = await bundle(`loaders = { ${loaders} };`, takeFromCore);

  const modules = [...shared].sort();
  const offers = modules.map(
    ([id, names], index) => `${quote(id)}: { ${names.map((name) => `${name}: m${index}.${name}`)} }`,
  );
  const imports = modules.map(([id], index) => `import * as m${index} from ${quote(id)};`);
  const core = await bundle(`import ${quote(MAIN)}; ${imports.join('')} share = () => ({ ${offers} });`, puttingOff);
  const fromRest = 'const fromRest = (id) => (loaders ??= loadRest()(require, __dirname, share()))[id]();';
  return {
    core: `(function (require, __dirname, loadRest) { let share, loaders; ${fromRest} ${core.code}\n})`,
    rest: `(function (require, __dirname, shared) { let loaders; ${rest.code}\nreturn loaders; })`,
  };
}
