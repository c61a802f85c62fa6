import type { Catalog } from '../catalog/catalog';
import { SYSTEM_FILE } from '../catalog/file-names';
import { javaTrim } from '../properties/java-escapes';
import type { Inputs } from '../workspace/workspace';
import { includeNames, MANDATORY_INCLUDES, OPTIONAL_INCLUDES } from './include-names';
import { type Contest, openFile, overrule } from './open-file';
import type { Definition, ResolutionProblem } from './resolution';

export interface MergedFiles {
  /** In the order in which Karaf goes through the keys. */
  contests: ReadonlyMap<string, Contest>;
  /** The files that were read, parents first. */
  loaded: readonly string[];
  /** For a key that a file which was not given may set, the reason. */
  unknown: ReadonlyMap<string, string>;
  /** Every name that was looked for, whether or not the file is there. */
  opened: ReadonlySet<string>;
  problems: readonly ResolutionProblem[];
}

/** Karaf gives up on all of its settings files when one include fails. */
class LoadingStopped extends Error {}

const MAX_INCLUDE_DEPTH = 100;

/** Follows the includes from `system.properties` down. An included file wins over its parent. */
export function mergeFiles(inputs: Inputs, catalog: Catalog): MergedFiles {
  const problems: ResolutionProblem[] = [];
  const opened = new Set<string>();
  const merged = new Map<string, ReadonlyMap<string, Contest>>();
  const loaded: string[] = [];
  const unknownFiles = new Map<string, string>();

  function stop(
    problem: Pick<ResolutionProblem, 'id' | 'fatal' | 'message' | 'subjects'>,
    { file, line }: Definition,
  ): never {
    problems.push({ ...problem, file, line });
    throw new LoadingStopped();
  }

  function include(name: string, list: Definition, chain: readonly string[]): ReadonlyMap<string, Contest> | undefined {
    if (chain.includes(name) || chain.length > MAX_INCLUDE_DEPTH) {
      const path = [...chain.slice(Math.max(chain.indexOf(name), 0)), name];
      const message = `The includes never end (${path.join(' → ')}), so Karaf does not start.`;
      stop({ id: 'include-cycle', fatal: true, message, subjects: path }, list);
    }
    const contests = merged.get(name) ?? load(name, chain);
    const subjects = [list.name, name];
    if (!contests && list.name === MANDATORY_INCLUDES) {
      const message = `${list.file} requires ${name}, which is not among the files. Without it Karaf loads no settings at all, not even the defaults.`;
      stop({ id: 'missing-include', fatal: false, message, subjects }, list);
    }
    if (!contests && list.layer === 'operator-file') {
      const message = `${list.file} includes ${name} if it exists. It is not among the files, so it is taken to be absent.`;
      problems.push({ id: 'unknown-input', fatal: false, message, subjects, file: list.file, line: list.line });
    }
    return contests;
  }

  function load(name: string, parents: readonly string[]): Map<string, Contest> | undefined {
    opened.add(name);
    const file = openFile(inputs, catalog, name);
    if (!file) return undefined;
    const { contests } = file;
    loaded.push(name);
    if (file.unknown) unknownFiles.set(name, file.unknown);
    for (const listKey of file.badEscape ? [] : [MANDATORY_INCLUDES, OPTIONAL_INCLUDES]) {
      const list = contests.get(listKey)?.winner;
      if (!list) continue;
      for (const child of includeNames(list.text ?? '', name, inputs.home)) {
        include(child, list, [...parents, name])?.forEach((contest, key) => {
          contests.set(key, overrule(contest, contests.get(key)));
        });
      }
      contests.delete(listKey);
    }
    merged.set(name, contests);
    return contests;
  }

  let contests = new Map<string, Contest>();
  try {
    contests = load(SYSTEM_FILE, []) ?? contests;
  } catch (error) {
    if (!(error instanceof LoadingStopped)) throw error;
  }
  contests.forEach((contest, key) => {
    const { winner, overruled } = contest;
    const text = winner.text && javaTrim(winner.text);
    if (text !== winner.text) contests.set(key, { winner: { ...winner, text }, overruled });
  });

  const unknown = new Map<string, string>();
  for (const [name, reason] of unknownFiles) {
    problems.push({ id: 'unknown-input', fatal: false, message: reason, subjects: [name], file: name });
    const stronger = new Set(loaded.slice(loaded.indexOf(name) + 1));
    for (const [key, { winner }] of contests) if (!stronger.has(winner.file ?? '')) unknown.set(key, reason);
  }
  return { contests, loaded, unknown, opened, problems };
}
