import { looksSecret } from '../catalog/looks-secret';
import type { Assignment } from '../workspace/assignment';
import type { ImportNote } from '../workspace/deployment';
import type { Origin } from '../workspace/origin';
import { placeText } from '../workspace/place-text';
import type { FileSet, SourceFile } from './files/file-set';
import { baseName } from './files/paths';
import type { WantedInput } from './import-result';
import type { ImportOptions } from './input-file';
import { known, type Scope } from './partial-text';

const MAX_NOTES = 200;

/** `Secret db` is also called `db`, and `conf/a.env` also `./conf/a.env` or `a.env`. */
const isCalled = (name: string, given: string): boolean =>
  [name, name.replace(/^(ConfigMap|Secret) /, ''), baseName(name)].includes(given.replace(/^\.\//, '')) ||
  name === given;

/** How far below its first line a value is searched for one of its placeholders. */
const MAX_VALUE_LINES = 100;

/** The secret that a placeholder stands inside, if any: by its name, or nameless for a login such as `user:pa$ss@host`. */
function secretAround(name: string, lines: readonly string[]): { owner?: string } | undefined {
  if (/^[A-Z]+(_[A-Z\d]+)+$/.test(name)) return undefined;
  const word = name.replace(/\W/g, '');
  const mention = new RegExp(`\\b${word}\\b`);
  const line = lines.find((each) => mention.test(each.slice(0, 2000)))?.slice(0, 2000) ?? '';
  const start = Math.max(line.search(new RegExp(`[$%]\\{?${word}`)), 0);
  const before = line.slice(0, start);
  const owner = before
    .replace(/(?<![\w-])-D/g, '')
    .match(/[\w.]+(?=["']?\s?[=:])/g)
    ?.findLast(looksSecret);
  if (owner) return { owner };
  return /:(?!\/\/)[^\s@:]*$/.test(before) && /^[^\s@]*@/.test(line.slice(start)) ? {} : undefined;
}

/** What comes up while one server's inputs are read. Each service has its own, and only the chosen one's is reported. */
export class Reading {
  readonly notes = new Map<string, ImportNote>();
  readonly wanted = new Map<string, WantedInput>();
  readonly notices = new Set<string>();
  /** The files that were used, each with its role. */
  readonly used = new Map<SourceFile, string>();
  /** The files that belong to something else, each with the reason. */
  readonly aside = new Map<SourceFile, string>();
  /** Where each variable went into a value. */
  private readonly uses = new Map<string, Origin[]>();

  constructor(
    readonly files: FileSet,
    readonly options: ImportOptions,
  ) {}

  readonly shell: Scope = (name) => {
    const value = this.options.shell?.get(name);
    return value === undefined ? undefined : known(value);
  };

  note(id: ImportNote['id'], message: string, subjects: string[], origin?: Origin): void {
    if (this.notes.size >= MAX_NOTES || this.notes.has(message)) return;
    this.notes.set(message, { id, message, subjects, ...(origin && { origin }) });
  }

  /** After a dollar sign in a password, the "name" is a piece of that password, and must not be shown. */
  assumeUnset(name: string, origin: Origin): void {
    if (this.notes.size >= MAX_NOTES) return;
    // In `NAME:value` or `NAME value`, what follows the name may be a secret too.
    const meant = /^(\w+)[:\s]/.exec(name)?.[1];
    if (meant) {
      const message = `No = follows ${meant}, so the whole entry is taken for a name, and ${meant} is not set.`;
      this.note('malformed-assignment', message, [meant], origin);
      return;
    }
    const first = (origin.line ?? 1) - 1;
    const secret = secretAround(name, this.files.at(origin.file)?.lines.slice(first, first + MAX_VALUE_LINES) ?? []);
    if (!secret) this.note('assumed-unset', `No input defines ${name}, so it is taken to be unset.`, [name], origin);
    else {
      const { owner } = secret;
      const message = `${owner ? `The value of ${owner}` : 'The password of a login'} names a variable that no input defines, so that piece is empty. If its $ or % is meant literally, escape it.`;
      this.note('assumed-unset', message, owner ? [owner] : [], origin);
    }
  }

  noteUse(name: string, origin: Origin): void {
    this.uses.set(name, [origin, ...(this.uses.get(name) ?? []).slice(0, 1)]);
  }

  /** Passing a variable on under its own name, as in `NAME: ${NAME}`, is no other use. */
  withUse(variable: Assignment): Assignment {
    const { name, origin } = variable;
    const isUsed = this.uses.get(name)?.some(({ file, line }) => file !== origin?.file || line !== origin.line);
    return isUsed ? { ...variable, usedByOthers: true } : variable;
  }

  noteDuplicate(name: string, earlier: Origin | undefined, origin: Origin): void {
    if (earlier?.file !== origin.file) return;
    const message = `${name} is set on line ${earlier.line} and again on line ${origin.line}. The later one counts.`;
    this.note('duplicate-variable', message, [name], origin);
  }

  /** Records an input that was not given. Returns why values are unknown, unless it is assumed to set nothing. */
  miss(name: string, wantedBy: Origin, path?: string): string | undefined {
    const isAssumed = this.options.assumeEmpty?.some((assumed) => assumed === '*' || isCalled(name, assumed));
    this.wanted.set(name, { name, path, wantedBy, effect: isAssumed ? 'assumed' : 'unknown' });
    if (isAssumed) {
      this.note('assumed-unset', `${name} was not given, and is taken to set nothing.`, [name], wantedBy);
      return undefined;
    }
    this.note('missing-input', `${name} was not given, so what it may set is unknown.`, [name], wantedBy);
    return `It depends on ${name}, which was not given (${placeText(wantedBy)}).`;
  }

  /** Records an input that the deployment can do without, or whose lack leaves only one secret unknown. */
  missOptional(name: string, wantedBy: Origin, path?: string, isSecret = false): void {
    if (!this.wanted.has(name)) this.wanted.set(name, { name, path, wantedBy, effect: isSecret ? 'secret' : 'absent' });
  }

  /** Takes back what was said of the input that is missing at this place, once another file stands in for it. */
  forget(wantedBy: Origin | undefined): void {
    for (const [name, wanted] of this.wanted) if (wanted.wantedBy === wantedBy) this.wanted.delete(name);
    for (const [message, { id, origin }] of this.notes)
      if (id === 'missing-input' && origin === wantedBy) this.notes.delete(message);
  }

  /** The file at the first of these paths that has one, marked as used. */
  take(paths: readonly string[], role: string): SourceFile | undefined {
    const found = this.files.find(paths);
    if (!found) return undefined;
    this.used.set(found, role);
    if (!paths.some((path) => this.files.at(path) === found))
      this.notices.add(`${found.path} is taken for ${paths[0]}.`);
    return found;
  }

  absorb(other: Reading): void {
    for (const [message, note] of other.notes) this.notes.set(message, note);
    for (const [name, wanted] of other.wanted) this.wanted.set(name, wanted);
    for (const [name, origins] of other.uses) for (const origin of origins) this.noteUse(name, origin);
    for (const notice of other.notices) this.notices.add(notice);
    for (const [file, role] of other.used) this.used.set(file, role);
  }

  fork(): Reading {
    return new Reading(this.files, this.options);
  }
}
