import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isWorthEntering, isWorthReading, looksLikeConfiguration } from '@/lib/import/files/worth-reading';
import type { ImportOptions, InputFile } from '@/lib/import/input-file';
import { MAX_FILE_BYTES, ReadingBudget } from '@/lib/import/limits';
import { Failure } from '../command';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such file or folder.',
  EACCES: 'There is no permission to read it.',
  ELOOP: 'Its links lead in a circle.',
};
const MAX_DEPTH = 8;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Reads inputs from disk, within the import's limits. */
export class DiskInputs {
  private readonly budget = new ReadingBudget();

  constructor(private readonly cwd: string) {}

  /** A file or folder that the operator named. */
  read(given: string): InputFile[] {
    const path = resolve(this.cwd, given);
    const stats = this.attempt(path, () => statSync(path));
    if (!stats.isDirectory()) return [this.file(path, stats, 'named')];
    const files = this.folder(path, new Set(), 0);
    if (files.length === 0) throw new Failure(`${given}: The folder has no configuration files.`);
    return files;
  }

  /** What an input refers to, where it exists. Never a device or a pipe, which might not end. */
  readonly lookUp: ImportOptions['lookUp'] = (wanted, kind) => {
    const path = resolve(this.cwd, wanted);
    const stats = statOf(path);
    if (kind === 'file') return stats?.isFile() ? [{ file: this.file(path, stats, 'folder'), below: '' }] : [];
    const files = stats?.isDirectory() ? this.folder(path, new Set(), 0) : [];
    return files.map((file) => ({ file, below: relative(path, resolve(this.cwd, file.path)) }));
  };

  /** One spelling for each file, so that a reference to it meets the file that was named. */
  private shown(path: string): string {
    const inside = relative(this.cwd, path);
    return (inside.startsWith('..') || isAbsolute(inside) ? path : inside).replaceAll(sep, '/');
  }

  private attempt<Result>(path: string, action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      throw new Failure(`${this.shown(path)}: ${CAUSES[code] ?? message}`);
    }
  }

  private file(path: string, { size }: Stats, via: InputFile['via']): InputFile {
    this.budget.spend(this.shown(path), size);
    return { path: this.shown(path), bytes: new Uint8Array(this.attempt(path, () => readFileSync(path))), via };
  }

  private folder(path: string, seen: Set<string>, depth: number): InputFile[] {
    const real = realpathSync(path);
    if (seen.has(real) || depth > MAX_DEPTH) return [];
    seen.add(real);
    return this.attempt(path, () => readdirSync(path).sort()).flatMap((name) => {
      const child = join(path, name);
      const stats = statOf(child);
      try {
        if (stats?.isDirectory()) return isWorthEntering(name) ? this.folder(child, seen, depth + 1) : [];
        if (!stats?.isFile() || !isWorthReading(name) || (stats.size > MAX_FILE_BYTES && !looksLikeConfiguration(name)))
          return [];
        return [this.file(child, stats, 'folder')];
      } catch (error) {
        // A host key or a database's folder that only its owner may read is no reason to stop.
        if (error instanceof Failure && !looksLikeConfiguration(name) && !/^(etc|bin)$/.test(name)) return [];
        throw error;
      }
    });
  }
}
