import { isAtLeast } from '../catalog/releases';
import { unicodeEscape } from '../properties/java-escapes';
import { memoize } from '../remember/memoize';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import type { EtcFile } from '../workspace/etc-file';
import { findFile, putFile, removeFile } from '../workspace/files';
import type { Workspace } from '../workspace/workspace';

export type Language = 'mvel' | 'ognl';
export type Role = 'allow' | 'forbid';

export const FILTER_PREFIX = 'org.apache.unomi.scripting.filter';

export interface PatternFile {
  /** The setting that holds its path. */
  settingKey: string;
  /** Its name in the workspace; absent where the setting is empty or unknown. */
  name?: string;
  /** Absent where they cannot be known. */
  patterns?: readonly string[];
  /** What stands between the file and these patterns. */
  remark?: string;
  /** The operator's file is no JSON list, so editing it would lose what it holds. */
  isBroken?: boolean;
  /** There is no allow list at all, which is not an empty one: what is not forbidden passes. */
  isLifted?: boolean;
}

/** The languages whose patterns this release keeps in files. */
export function filterLanguages(workspace: Workspace): Language[] {
  const { settings } = resolve(workspace).catalog;
  return isAtLeast(workspace.release, '1.5.4')
    ? (['mvel', 'ognl'] as const).filter((language) => settings.has(`${FILTER_PREFIX}.${language}.allow`))
    : [];
}

/** Undefined for what is no JSON list. As Unomi does, it skips a byte-order mark and takes any item for a text. */
export const patternsIn = memoize((file: EtcFile): readonly string[] | undefined => {
  try {
    const parsed: unknown = JSON.parse(file.text.replace(/^\ufeff/, ''));
    if (!Array.isArray(parsed)) return undefined;
    return parsed.map((item) => (typeof item === 'object' && item !== null ? '' : String(item)));
  } catch {
    return undefined;
  }
});

/** The name in the workspace of the file at a path. Undefined where the path does not tell which file that is. */
export function patternFileAt({ home }: Workspace, path: string): string | undefined {
  const folder = [`${home}/etc/`, 'etc/'].find((etc) => path.startsWith(etc));
  const name = path.slice(folder?.length);
  return name.split('/').includes('..') || !(folder || path.startsWith('/')) ? undefined : name;
}

/** Without a file, Unomi asks for a match only where a plugin brings allow patterns. Its own do, for MVEL alone. */
export const liftsAllowList = (settingKey: string, path: string | null): boolean =>
  path === '' && settingKey === `${FILTER_PREFIX}.ognl.allow`;

export function readPatternFile(workspace: Workspace, language: Language, role: Role): PatternFile {
  const settingKey = `${FILTER_PREFIX}.${language}.${role}`;
  const resolution = resolve(workspace);
  const { value: path, unknown } = valueInForce(resolution, settingKey);
  if (path === null) return { settingKey, remark: `Its path is unknown. ${unknown}` };
  if (liftsAllowList(settingKey, path)) {
    const remark = 'Its path is empty, so there is no allow list, and every expression that is not forbidden passes.';
    return { settingKey, patterns: [], remark, isLifted: true };
  }
  if (path === '') return { settingKey, patterns: [], remark: 'Its path is empty, so no file is read.' };

  const name = patternFileAt(workspace, path);
  if (!name?.endsWith('.json')) {
    return { settingKey, remark: 'The editor keeps only a .json file that is named by its full path.' };
  }
  const own = findFile(workspace, name);
  if (own && !own.unknown) {
    const patterns = patternsIn(own);
    const remark = `${name} is no JSON list. Unomi takes a file that it cannot parse to be empty.`;
    return patterns ? { settingKey, name, patterns } : { settingKey, name, remark, isBroken: true };
  }
  const patterns = own ? undefined : resolution.catalog.patternFiles.get(name);
  return patterns
    ? { settingKey, name, patterns }
    : { settingKey, name, remark: `${path} was not given. Import it, or start a new one here.` };
}

/** In ASCII, which every reader and every export format carries. */
export const patternFileText = (patterns: readonly string[]): string =>
  `${JSON.stringify(patterns, undefined, 2).replace(/[^\0-~]/g, unicodeEscape)}\n`;

/** A file that we started goes away again once it equals the shipped one. */
export function writePatternFile(workspace: Workspace, name: string, patterns: readonly string[]): Workspace {
  const shipped = resolve(workspace).catalog.patternFiles.get(name);
  const text = patternFileText(patterns);
  const origin = findFile(workspace, name)?.origin;
  if (!origin && shipped && text === patternFileText(shipped)) return removeFile(workspace, name);
  return putFile(workspace, { name, text, encoding: 'utf8', origin });
}

/** Why no expression of this language is checked against its files, where that is so. */
export function whyUnfiltered(
  workspace: Workspace,
  language: Language,
): { settingKey: string; reason: string; isSure: boolean } | undefined {
  const read = (name: string) => ({
    settingKey: `${FILTER_PREFIX}.${name}`,
    ...valueInForce(resolve(workspace), `${FILTER_PREFIX}.${name}`),
  });
  const [activated, collections] = [read('activated'), read('collections')];
  const unknown = [activated, collections].find(({ value }) => value === null);
  if (unknown)
    return {
      settingKey: unknown.settingKey,
      reason: `Whether these files are read is unknown. ${unknown.unknown}`,
      isSure: false,
    };
  if (activated.value?.toLowerCase() !== 'true') {
    return {
      settingKey: activated.settingKey,
      reason: 'Expression filtering is off, so every expression passes.',
      isSure: true,
    };
  }
  if (collections.value?.split(',').includes(language)) return undefined;
  const reason = `The filter collections do not name ${language} exactly, so neither file is read and nothing is forbidden.`;
  return { settingKey: collections.settingKey, reason, isSure: false };
}
