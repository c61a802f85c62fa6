import type { Assignment } from '../../workspace/assignment';
import type { Origin } from '../../workspace/origin';
import type { SourceFile } from '../files/file-set';
import { baseName, joinPath, shownPath } from '../files/paths';
import { checkNesting } from '../limits';
import type { Outcome } from '../outcome';
import type { PartialText } from '../partial-text';
import type { Reading } from '../reading';
import { Refusal } from '../refusal';
import type { Expander } from './expand-word';
import { follow, Leaving, untilExit } from './follow';
import { parseScript } from './parse-script';
import type { Argument } from './run-command';
import { ShellState, type ShellVariable } from './shell-state';
import type { Command } from './syntax';

export interface ScriptHooks {
  /** Hears of each program that the script would start, and says whether that was of interest. */
  onProgram?(args: readonly Argument[], script: Script): boolean;
  /** The text to read a file as; as its author meant it, unless given. */
  textOf?(file: SourceFile): string;
}

const MAX_STEPS = 400_000;

/** Blanks after a continuing backslash are a slip that ends the command there. */
export const STRAY_BLANKS = /(?<=[ \t]\\)[ \t]+$/gm;

/** A script that is followed on paper: its variables and functions, and the files that it reads. */
export class Script {
  readonly state: ShellState;
  positionals: readonly PartialText[] = [];
  readonly functions = new Map<string, { body: Command; file: SourceFile }>();
  private locals?: Map<string, ShellVariable | undefined>;
  /** Why the rest of the running file or function may not be reached. */
  mayHaveReturned?: string;
  private depth = 0;
  /** How many conditions and loops enclose the running command. */
  branches = 0;
  private steps = 0;
  line = 1;

  constructor(
    public file: SourceFile,
    outer: readonly Assignment[],
    readonly reading: Reading,
    readonly hooks: ScriptHooks = {},
  ) {
    this.state = new ShellState(outer);
  }

  /** Returns where the script surely exits, if it does. */
  run(): Origin | undefined {
    const result = untilExit(() => this.enter(this.file, this.parse(this.file)));
    return result instanceof Leaving ? this.originAt(this.line) : undefined;
  }

  originAt(line: number): Origin {
    return { file: this.file.path, line };
  }

  /** `assigned` may be read without a remark, as in `OPTS="$OPTS …"`. */
  expanderAt(line: number, assigned?: string): Expander {
    const origin = this.originAt(line);
    return {
      state: this.state,
      origin,
      positionals: this.positionals,
      onRead: (name, isSet) => {
        if (name === assigned) return;
        if (!isSet) this.reading.assumeUnset(name, origin);
        else if (assigned) this.reading.noteUse(name, origin);
      },
      onCommand: (body) => follow(this, { kind: 'subshell', body }),
    };
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS)
      throw new Refusal('The script takes too many steps to follow.', { file: this.file.path });
  }

  noteReassignment(name: string, origin: Origin): void {
    const earlier = this.state.variables.get(name);
    const isPlain = this.branches === 0 && this.depth === 1 && earlier?.value && earlier.origin?.line !== origin.line;
    if (isPlain) this.reading.noteDuplicate(name, earlier.origin, origin);
  }

  /** A script does not know the folder it runs in, so its own stands in for that. */
  private placesOf(path: string): string[] {
    return [joinPath(this.file.folder, path), joinPath(this.file.folder, baseName(path))];
  }

  isGiven(path: string): boolean {
    return this.reading.files.find(this.placesOf(path)) !== undefined;
  }

  source({ text }: PartialText, origin: Origin): Outcome {
    const places = this.placesOf(text);
    const file = this.reading.take(places, 'Read by the script');
    if (file) return this.enter(file, this.parse(file));
    const reason = this.reading.miss(shownPath(text), origin, places[0]);
    if (reason) this.loseTrack(reason, origin);
    return undefined;
  }

  loseTrack(reason: string, origin: Origin): void {
    this.spend(this.state.variables.size);
    this.state.loseTrack(reason, origin);
  }

  /** `prepare` runs once the function has its own locals. */
  call(name: string, args: readonly PartialText[], prepare: () => void): Outcome {
    const { body, file = this.file } = this.functions.get(name) ?? {};
    const { positionals, locals } = this;
    const own = new Map<string, ShellVariable | undefined>();
    [this.positionals, this.locals] = [args, own];
    try {
      prepare();
      return body && this.enter(file, body);
    } finally {
      for (const [local, before] of own) this.state.put(local, before);
      [this.positionals, this.locals] = [positionals, locals];
    }
  }

  makeLocal(name: string): void {
    if (!this.locals?.has(name)) this.locals?.set(name, this.state.variables.get(name));
  }

  leave(how: Leaving['how'], outcome: Outcome): never {
    throw new Leaving(how, outcome);
  }

  private parse(file: SourceFile): Command {
    this.spend(file.bytes.length / 100);
    return parseScript(this.hooks.textOf?.(file) ?? file.text.replace(STRAY_BLANKS, ''), file.path);
  }

  private enter(file: SourceFile, body: Command): Outcome {
    const { file: caller, mayHaveReturned } = this;
    checkNesting(this.depth * 4, { file: file.path });
    [this.file, this.depth, this.mayHaveReturned] = [file, this.depth + 1, undefined];
    const result = untilExit(() => follow(this, body));
    const isOpen = this.mayHaveReturned !== undefined;
    [this.file, this.depth, this.mayHaveReturned] = [caller, this.depth - 1, mayHaveReturned];
    if (result instanceof Leaving && result.how === 'exit') throw result;
    return isOpen ? undefined : result instanceof Leaving ? result.outcome : result;
  }
}
