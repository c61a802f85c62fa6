import type { Catalog } from '../catalog/catalog';
import { extractCatalog } from '../catalog/extract-catalog';
import { cfgFileOf, DEFAULTS_FILE, isPropertiesFile, isUnomiService, THIRDPARTY_PID } from '../catalog/file-names';
import { loadCatalog, RELEASES, shippedFiles } from '../catalog/load-catalog';
import { haveSameItems } from '../remember/have-same-items';
import { memoize } from '../remember/memoize';
import type { EtcFile } from './etc-file';
import { valuesOf } from './files';
import type { Inputs } from './workspace';

let latest: { defaults: readonly EtcFile[]; services: string; catalog: Catalog } | undefined;

/**
 * The services of the nearest release that another build lacks. Only a complete `etc/` tells: one with most of the
 * services, the providers' file among them, which appears at the first start.
 */
function absentServices({ release, files }: Inputs, shipped: Catalog['files']): string[] {
  const own = new Map(files.map((file) => [file.name, file]));
  const defaults = own.get(DEFAULTS_FILE);
  if (!defaults || !own.has(cfgFileOf(THIRDPARTY_PID))) return [];
  const keys = new Set(shipped.get(DEFAULTS_FILE)?.map(({ key }) => key));
  const isOtherBuild = !RELEASES.includes(release) || valuesOf(defaults).entries.some(({ key }) => !keys.has(key));
  const services = [...shipped.keys()].filter(isUnomiService);
  const absent = services.filter((name) => !own.has(name));
  return isOtherBuild && absent.length * 3 < services.length ? absent : [];
}

/** The catalogue of a workspace: its release, with any defaults that the operator's own build brought laid over it. */
export const catalogOf = memoize((inputs: Inputs): Catalog => {
  const defaults = inputs.files.filter((file) => file.isDefaults && !file.unknown && isPropertiesFile(file.name));
  if (defaults.length === 0) return loadCatalog(inputs.release);
  const services = inputs.files
    .map(({ name }) => name)
    .filter(isUnomiService)
    .join();
  if (
    latest?.catalog.release === inputs.release &&
    latest.services === services &&
    haveSameItems(latest.defaults, defaults)
  ) {
    return latest.catalog;
  }
  const { files, patternFiles } = shippedFiles(inputs.release);
  for (const name of absentServices(inputs, files)) files.delete(name);
  for (const file of defaults) files.set(file.name, [...valuesOf(file).entries]);
  latest = { defaults, services, catalog: extractCatalog(inputs.release, files, patternFiles) };
  return latest.catalog;
});
