import { literalOf, readWord, skipArithmetic } from './read-word';
import { Scanner } from './scanner';
import type { Command, Word } from './syntax';

const KEYWORD =
  /(if|then|elif|else|fi|for|select|while|until|do|done|case|esac|in|function|[{}!]|\[\[|\]\])(?=[ \t\n;&|<>()]|$)/y;
const CLOSERS = new Set(['then', 'elif', 'else', 'fi', 'do', 'done', 'esac', '}']);
const REDIRECTION = /\d?(<<<|<<-?|>>|[<>]&|<>|>\||&>>?|[<>](?!\())[ \t]*/y;

const plainWord = (text: string, line: number): Word => ({ line, parts: [{ kind: 'text', text, isQuoted: false }] });

class Parser {
  constructor(private readonly scanner: Scanner) {}

  script(): Command {
    const body = this.sequence();
    if (!this.scanner.atEnd) this.unexpected();
    return body;
  }

  private unexpected(): never {
    const found = this.keyword() ?? this.scanner.peek(/[;&|<>()]{1,2}/y)?.[0];
    this.scanner.refuse(
      `The shell does not expect ${found ? `"${found}"` : 'the command to end'} here. A value with such characters needs quotes.`,
    );
  }

  private keyword(): string | undefined {
    return this.scanner.peek(KEYWORD)?.[0];
  }

  private takes(keyword: string): boolean {
    return this.keyword() === keyword && this.scanner.take(KEYWORD) !== null;
  }

  /** The commands before `closer`, for what opened on `line`. */
  private until(closer: string, line: number): Command {
    const body = this.sequence();
    if (closer === ')' ? this.scanner.take(/\)/y) : this.takes(closer)) return body;
    return this.scanner.refuse(`What starts here lacks its "${closer}".`, line);
  }

  private word(): Word | undefined {
    this.scanner.skipBlanks();
    return readWord(this.scanner, () => this.until(')', this.scanner.line));
  }

  private sequence(): Command {
    const { scanner } = this;
    const commands: Command[] = [];
    for (scanner.skipLines(); !scanner.peek(/\)|;[;&]|$/y) && !CLOSERS.has(this.keyword() ?? ''); scanner.skipLines()) {
      const command = scanner.nested(() => this.chain());
      const separator = scanner.take(/&|;(?![;&])/y)?.[0];
      commands.push(separator === '&' ? { kind: 'subshell', body: command } : command);
    }
    return { kind: 'sequence', commands };
  }

  private chain(): Command {
    const chain: Command = { kind: 'chain', first: this.pipeline(), rest: [] };
    for (let match = this.scanner.take(/&&|\|\|/y); match; match = this.scanner.take(/&&|\|\|/y)) {
      this.scanner.skipLines();
      chain.rest.push({ operator: match[0] === '&&' ? '&&' : '||', command: this.pipeline() });
    }
    return chain.rest.length > 0 ? chain : chain.first;
  }

  private pipeline(): Command {
    const isNegated = this.takes('!');
    const first = this.command();
    const commands = [first];
    while (this.scanner.take(/\|(?!\|)&?/y)) {
      this.scanner.skipLines();
      commands.push(this.command());
    }
    const body: Command =
      commands.length === 1
        ? first
        : { kind: 'sequence', commands: commands.map((each) => ({ kind: 'subshell', body: each })) };
    return isNegated ? { kind: 'not', body } : body;
  }

  private skipRedirections(): void {
    const { scanner } = this;
    for (scanner.skipBlanks(); scanner.peek(REDIRECTION); scanner.skipBlanks()) {
      const [, operator = ''] = scanner.take(REDIRECTION) ?? [];
      const target = this.word() ?? this.unexpected();
      if (/^<<-?$/.test(operator)) scanner.expectHeredoc(literalOf(target));
    }
  }

  private command(): Command {
    this.scanner.skipBlanks();
    const { line, position } = this.scanner;
    const compound = this.compound(line);
    this.skipRedirections();
    if (compound) return compound;
    const words: Word[] = [];
    for (let word = this.word(); word; word = this.word()) {
      words.push(word);
      this.skipRedirections();
    }
    if (this.scanner.position === position || this.scanner.peek(/\(/y)) this.unexpected();
    return { kind: 'simple', words, line };
  }

  private compound(line: number): Command | undefined {
    const { scanner } = this;
    const [, name = '', other] =
      scanner.take(/function[ \t]+([\w:.-]+)(?:[ \t]*\(\))?|([\w:.-]+)[ \t]*\([ \t]*\)/y) ?? [];
    if (name || other) {
      scanner.skipLines();
      return { kind: 'function', name: other ?? name, body: scanner.nested(() => this.command()) };
    }
    const calculation = this.calculation(line);
    if (calculation) return calculation;
    if (scanner.take(/\(/y)) return { kind: 'subshell', body: this.until(')', line) };
    if (this.takes('{')) return this.until('}', line);
    if (this.takes('if')) return this.conditional(line);
    if (this.takes('case')) return this.cases(line);
    if (this.takes('for') || this.takes('select')) return this.forLoop(line);
    if (this.keyword() === '[[') return this.extendedTest(line);
    if (!this.takes('while') && !this.takes('until')) return undefined;
    return {
      kind: 'loop',
      body: { kind: 'sequence', commands: [this.until('do', line), this.until('done', line)] },
      line,
    };
  }

  /** `((…))`, as the `let` that it stands for. */
  private calculation(line: number): Command | undefined {
    const { scanner } = this;
    const start = scanner.position;
    if (!scanner.take(/\(\(/y)) return undefined;
    skipArithmetic(scanner);
    const words = ['let', scanner.text.slice(start, scanner.position)].map((text) => plainWord(text, line));
    return { kind: 'simple', words, line };
  }

  private conditional(line: number): Command {
    const [condition, body] = [this.until('then', line), this.sequence()];
    const isFollowed = this.takes('elif');
    if (!isFollowed) this.takes('else');
    const otherwise = isFollowed ? this.scanner.nested(() => this.conditional(line)) : this.until('fi', line);
    return { kind: 'if', condition, body, otherwise, line };
  }

  private forLoop(line: number): Command {
    const { scanner } = this;
    scanner.skipBlanks();
    const counter = this.calculation(line);
    const variable = scanner.take(/\w+/y)?.[0];
    scanner.skipLines();
    const items: Word[] | undefined = this.takes('in') ? [] : undefined;
    for (let word = items && this.word(); word; word = this.word()) items?.push(word);
    scanner.take(/;/y);
    this.until('do', line);
    const loop: Command = { kind: 'loop', variable, items, body: this.until('done', line), line };
    return counter ? { kind: 'sequence', commands: [counter, loop] } : loop;
  }

  private cases(line: number): Command {
    const { scanner } = this;
    const command: Command = { kind: 'case', subject: this.word() ?? this.unexpected(), arms: [], line };
    scanner.skipLines();
    if (!this.takes('in')) scanner.refuse('What starts here lacks its "in".', line);
    for (scanner.skipLines(); !this.takes('esac'); scanner.skipLines()) {
      const patterns: Word[] = [];
      scanner.take(/\(/y);
      do patterns.push(this.word() ?? scanner.refuse('What starts here lacks its "esac".', line));
      while (scanner.take(/[ \t]*\|/y));
      if (!scanner.take(/[ \t]*\)/y)) scanner.refuse('This pattern lacks its ")".');
      command.arms.push({ patterns, body: this.sequence() });
      scanner.take(/;;&?|;&/y);
    }
    return command;
  }

  /** Within `[[ … ]]` operators are words. */
  private extendedTest(line: number): Command {
    const words: Word[] = [];
    for (this.scanner.skipLines(); !this.takes(']]'); this.scanner.skipLines()) {
      const text = this.scanner.take(/&&|\|\||[()<>|]/y)?.[0];
      const word = text ? plainWord(text, line) : this.word();
      words.push(word ?? this.scanner.refuse('What starts here lacks its "]]".', line));
    }
    return { kind: 'simple', words, line };
  }
}

/** A POSIX shell script, with the few Bash forms that start scripts use. */
export const parseScript = (text: string, file: string): Command => new Parser(new Scanner(text, file)).script();
