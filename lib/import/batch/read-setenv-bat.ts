import { UNKNOWN_TEXT } from '../../placeholders/markers';
import type { Assignment } from '../../workspace/assignment';
import type { Origin } from '../../workspace/origin';
import { placeText } from '../../workspace/place-text';
import { latin1 } from '../decode-text';
import type { SourceFile } from '../files/file-set';
import { baseName, joinPath, normalisePath, shownPath } from '../files/paths';
import { checkGrowth, checkNesting } from '../limits';
import { encodingFault, markMisreadings, withoutStrayBlanks } from '../misreadings';
import { both, not, type Outcome } from '../outcome';
import { type PartialText, slice, splitAssignment, unknownText } from '../partial-text';
import type { Reading } from '../reading';
import { Refusal } from '../refusal';
import { VariableTable } from '../variable-table';
import { fillPercents, firstCommand, readCondition } from './batch-syntax';

/** cmd's own limit. */
const MAX_LINE_LENGTH = 8191;
const MAX_CALLS = 100;
/** Where `exit` and `goto :eof` lead. No label has a blank. */
const END = ' ';
const COMPUTED_NAME = new RegExp(`[%${UNKNOWN_TEXT}]`);

const labelOf = (text: string) => /[^\s:]+/.exec(text)?.[0].toLowerCase() ?? '';

/** How a file or one of its labels is entered. */
interface Call {
  runs: Outcome;
  hasArguments: boolean;
  /** The calls of the whole script so far. */
  total: { count: number };
}

/** Follows a batch file on paper. Windows ignores the case of names, so they are kept in upper case. */
class Batch {
  private blocks: { runs: Outcome; condition: Outcome }[] = [];
  /** What held at the start of the open blocks: cmd fills all of a block's `%…%` before it runs any of it. */
  private readonly atBlockStart = new Map<string, PartialText | undefined>();
  private beforeSetlocal?: VariableTable;
  /** The labels that a `goto` may have jumped to and that are still to come. An `exit` jumps to one that never does. */
  private readonly jumps = new Set<string>();
  /** Whether the present line is reached, despite the jumps. */
  private isReached: Outcome = true;

  constructor(
    private table: VariableTable,
    private readonly file: SourceFile,
    private readonly text: string,
    private readonly reading: Reading,
    private readonly entered: Call = { runs: true, hasArguments: false, total: { count: 0 } },
  ) {}

  run(startLabel?: string): VariableTable {
    if (startLabel !== undefined) this.jump(startLabel, true);
    const lines = this.text.split(/\r?\n/);
    for (let index = 0; index < lines.length; index += 1) {
      const origin = { file: this.file.path, line: index + 1 };
      let line = lines[index] ?? '';
      if (/^\s*:[^:]/.test(line) && this.jumps.delete(labelOf(line)))
        this.isReached = this.jumps.size === 0 || undefined;
      if (/^[\s@]*(rem\b|:|$)/i.test(line)) continue;
      const continues = () => /(?<!\^)(\^\^)*\^$/.test(line.slice(-200)) && line.split('"').length % 2 === 1;
      while (line.length <= MAX_LINE_LENGTH && continues() && index + 1 < lines.length)
        line = line.slice(0, -1) + lines[++index];
      if (line.length > MAX_LINE_LENGTH)
        throw new Refusal(`cmd reads at most ${MAX_LINE_LENGTH} characters a line.`, origin);
      if (this.blocks.length === 0) this.atBlockStart.clear();
      const scope = (name: string) => {
        const key = name.toUpperCase();
        const value = this.atBlockStart.has(key) ? this.atBlockStart.get(key) : this.table.scope(key);
        if (this.isReached === false || line.includes(`${name}=`)) return value;
        this.reading.noteUse(key, origin);
        if (!value && /^\w+$/.test(name)) this.reading.assumeUnset(name, origin);
        return value;
      };
      const filled = fillPercents(line, scope, this.entered.hasArguments, (grown) => checkGrowth(grown, origin));
      if (filled.text.length > MAX_LINE_LENGTH)
        throw new Refusal(
          `With its variables filled, this line passes cmd's limit of ${MAX_LINE_LENGTH} characters.`,
          origin,
        );
      this.readLine(filled, origin);
    }
    return this.beforeSetlocal ?? this.table;
  }

  private readLine(line: PartialText, origin: Origin): void {
    let condition: Outcome = true;
    for (let rest = line; rest.text.trim() !== ''; ) {
      const [lead = ''] = /^(?:[\s@&|]|\d?[<>]+&?\s*(?:"[^"]*"|[^\s&|]+)?)*/.exec(rest.text) ?? [];
      if (lead.includes('|')) condition = both(condition, undefined);
      rest = slice(rest, lead.length);
      const runs: Outcome = both(condition, this.blocks.at(-1)?.runs ?? (this.blocks.length === 0 || undefined));
      const test = readCondition(
        rest.text,
        (name) => this.table.scope(name.toUpperCase()),
        (path) => Boolean(this.reading.files.find(this.placesOf(path))),
      );
      let length = test?.length ?? /^for\s.*?\sdo\s*/i.exec(rest.text)?.[0].length ?? 0;
      if (length > 0) condition = both(condition, test?.holds);
      else if (rest.text.startsWith('(')) {
        this.blocks.push({ runs, condition });
        checkNesting(this.blocks.length, origin);
        [condition, length] = [true, 1];
      } else if (rest.text.startsWith(')')) {
        const closed = this.blocks.pop()?.condition;
        const [head = '', otherwise] = /^\)(\s*else\b)?/i.exec(rest.text) ?? [];
        [condition, length] = [otherwise ? not(closed) : true, head.length];
      } else if (/^rem\b/i.test(rest.text)) return;
      else {
        const first = firstCommand(rest, this.blocks.length > 0);
        this.runCommand(first.command, runs, first.rest.text, origin);
        length = Math.max(rest.text.length - first.rest.text.length, 1);
      }
      rest = slice(rest, length);
    }
  }

  private placesOf(path: string): string[] {
    return [joinPath(this.file.folder, path), joinPath(this.file.folder, baseName(normalisePath(path)))];
  }

  private runCommand(command: PartialText, condition: Outcome, following: string, origin: Origin): void {
    const [head = '', name = ''] = /^([a-z]+)(?:\s+|$|(?=:))/i.exec(command.text) ?? [];
    const [verb, operand] = [name.toLowerCase(), slice(command, head.length)];
    const runs = both(both(condition, this.isReached), this.entered.runs);
    if (runs === false) return;
    if (verb === 'set') this.set(operand, runs, following, origin);
    if (verb === 'call') this.call(operand.text, runs, origin);
    if (verb === 'goto') this.jump(labelOf(operand.text), operand.unknown ? undefined : condition);
    if (verb === 'exit') this.jump(END, condition);
    if (verb === 'setlocal') this.beforeSetlocal ??= new VariableTable(this.table.list());
    if (verb === 'endlocal') [this.table, this.beforeSetlocal] = [this.beforeSetlocal ?? this.table, undefined];
  }

  private jump(label: string, condition: Outcome): void {
    this.jumps.add(label === 'eof' ? END : label);
    this.isReached = not(condition);
  }

  private set(operand: PartialText, runs: Outcome, following: string, origin: Origin): void {
    const [flag = ''] = /^\/[ap]\s*/i.exec(operand.text) ?? [];
    const written = slice(operand, flag.length);
    const isQuoted = written.text.startsWith('"');
    const { name: spelled, value } = splitAssignment(
      isQuoted ? slice(written, 1, written.text.lastIndexOf('"') || undefined) : written,
    );
    // What is left of a `%` is a loop's variable, as where a `for /f` sets the lines of a file.
    const computed = spelled.search(COMPUTED_NAME);
    if (computed >= 0) {
      const reason = `It may be set under a name that is worked out when the script runs (${placeText(origin)}).`;
      this.table.setAnything(spelled.slice(0, computed).toUpperCase(), reason, { origin, channel: 'script' });
      return;
    }
    if (!value || spelled.trim() === '') return;
    const name = spelled.toUpperCase();
    const note = (message: string) => this.reading.note('malformed-assignment', message, [name.trim()], origin);
    if (name !== name.trim() && !flag) {
      note(`The blank before the "=" becomes part of the name, so ${name.trim()} is not set.`);
      return;
    }
    if (this.beforeSetlocal && /^UNOMI_|_OPTS$/.test(name))
      note(`${name} is set after setlocal, so it is lost when the script ends.`);
    if (!isQuoted && /^[&|<>]\S/.test(following) && !/\s$/.test(value.text))
      note(`cmd ends the value of ${name} at the "${following[0]}". Write set "${name}=…".`);
    if (!this.atBlockStart.has(name)) this.atBlockStart.set(name, this.table.scope(name));
    const earlier = this.table.get(name);
    if (runs && earlier?.value && !value.text.includes(earlier.value))
      this.reading.noteDuplicate(name, earlier.origin, origin);
    const unknown = flag ? 'what set /a or /p gives' : !runs && 'a condition or loop that the inputs do not settle';
    if (unknown)
      this.table.set(name.trim(), unknownText(`It depends on ${unknown} (${placeText(origin)}).`), {
        origin,
        channel: 'script',
      });
    else if (value.text === '') this.table.delete(name);
    else this.table.set(name, value, { origin, channel: 'script' });
  }

  private call(operand: string, runs: Outcome, origin: Origin): void {
    const [target = ''] = /^(?:"[^"]*"|\S)+/.exec(operand) ?? [];
    const label = target.startsWith(':') ? labelOf(target) : undefined;
    const file = label === undefined ? this.calledFile(target.replaceAll('"', ''), origin) : this.file;
    if (!file) return;
    const { total } = this.entered;
    total.count += 1;
    if (total.count > MAX_CALLS)
      throw new Refusal(`The script makes more than ${MAX_CALLS} calls, or calls itself.`, origin);
    const call = { runs, hasArguments: operand.trim() !== target, total };
    this.table = new Batch(this.table, file, label === undefined ? file.text : this.text, this.reading, call).run(
      label,
    );
  }

  /** One that was not given may set anything. */
  private calledFile(path: string, origin: Origin): SourceFile | undefined {
    const file = this.reading.take(this.placesOf(path), 'Called by the script');
    const reason = file ? undefined : this.reading.miss(shownPath(path), origin, this.placesOf(path)[0]);
    if (reason) this.table.setAnything('', reason, { origin, channel: 'script' });
    return file;
  }
}

function batchFault(file: SourceFile): string | undefined {
  const { encoding, hasByteOrderMark } = file.decoded;
  if (encoding.startsWith('utf-16')) return encodingFault(file, 'cmd');
  if (encoding !== 'utf-8' || (!hasByteOrderMark && /^[ \t@]*chcp(\.com)?[ \t]+65001/im.test(file.text)))
    return undefined;
  return `${file.path} is saved as UTF-8${hasByteOrderMark ? ' with a byte-order mark' : ''}, but cmd reads it in the console's code page.`;
}

/** The server's environment once `karaf.bat` has called a `setenv.bat`, starting from `outer`. */
export function readSetenv(file: SourceFile, outer: readonly Assignment[], reading: Reading): Assignment[] {
  const follow = (text: string, own: Reading) => new Batch(new VariableTable(outer), file, text, own).run().list();
  const tidy = withoutStrayBlanks(file);
  const meant = follow(tidy, reading);
  const fault = batchFault(file);
  if (!fault && tidy === file.text) return meant;
  const cause = fault ?? `${file.path} has blanks at the ends of lines, which cmd keeps.`;
  const present = file.decoded.encoding.startsWith('utf-16')
    ? []
    : follow(fault ? latin1(file.bytes) : file.text, reading.fork());
  return markMisreadings(meant, present, { cause, file }, reading);
}
