import type { Catalog } from './catalog';
import { extractCatalog } from './extract-catalog';
import { type ReleaseFiles, unpackRelease } from './packed-releases';
import { isAtLeast } from './releases';
import packed from './releases.generated.json';

/** Oldest first. */
export const RELEASES: readonly string[] = packed.releases;
export const NEWEST_RELEASE = RELEASES.at(-1) ?? '';

/** The release itself where we know it; else the last one before it, or the oldest. */
export const nearestRelease = (release: string): string =>
  RELEASES.findLast((known) => isAtLeast(release, known)) ?? RELEASES[0] ?? '';

/** The files of the nearest release, in fresh maps. Far cheaper than `loadCatalog`, which describes every setting. */
export const shippedFiles = (release: string): ReleaseFiles => unpackRelease(packed, nearestRelease(release));

/** Part of the newest release's catalogue as JSON, where a build has extracted it ahead so that `resolve` starts sooner. */
declare const NEWEST_CATALOG: string | undefined;

function extractShipped(release: string): Catalog {
  const { files, patternFiles } = shippedFiles(release);
  return extractCatalog(release, files, patternFiles);
}

function readCatalog(release: string): Catalog {
  const json = release === NEWEST_RELEASE && typeof NEWEST_CATALOG === 'string' && NEWEST_CATALOG;
  if (!json) return extractShipped(release);
  const { files, patternFiles, secrecy } = JSON.parse(json);
  let whole: Catalog | undefined;
  return {
    release,
    files: new Map(files),
    patternFiles: new Map(patternFiles),
    secrecy: new Map(secrecy),
    get settings() {
      whole ??= extractShipped(release);
      return whole.settings;
    },
  };
}

const loaded = new Map<string, Catalog>();

/** A release as it is shipped. For a workspace, which may bring its own defaults, use `catalogOf`. */
export function loadCatalog(release: string): Catalog {
  const catalog = loaded.get(release) ?? readCatalog(release);
  loaded.set(release, catalog);
  return catalog;
}
