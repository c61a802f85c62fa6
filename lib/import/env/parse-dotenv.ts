import { Refusal } from '../refusal';

export interface EnvEntry {
  name: string;
  /** Absent for a bare name, which takes the caller's value. */
  text?: string;
  hasPlaceholders?: boolean;
  /** `NAME= # remark`: Compose drops the blanks before it looks for ` #`, so the remark is the value. */
  isRemark?: boolean;
  line: number;
}

const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  $: '$$',
  '"': '"',
  '\\': '\\',
};

function closingQuote(text: string, start: number): number {
  for (let index = start + 1; index < text.length; index += text[index] === '\\' ? 2 : 1) {
    if (text[index] === text[start]) return index;
  }
  return -1;
}

const unquote = (quote: string, inside: string): string =>
  inside.replace(/\\(.)/gs, (written, character: string) =>
    quote === '"' ? (ESCAPES[character] ?? written) : character === "'" ? "'" : written,
  );

/** An env file in Compose's dialect: quotes group, ` #` starts a comment, and only single quotes stop placeholders. */
export function parseDotenv(text: string, file: string): EnvEntry[] {
  // Not a constant of the module: setting up its Unicode classes would slow every start of the command line.
  const head = /[^\S\n]*(?:export[ \t]+)?([\p{L}\p{N}_.[\]-]+)[ \t]*([=:]|(?=#|\n|$))/uy;
  const entries: EnvEntry[] = [];
  const lineEnd = (from: number) => (text.indexOf('\n', from) + 1 || text.length + 1) - 1;
  for (let position = 0, line = 1; position < text.length; position = lineEnd(position) + 1, line += 1) {
    if (/^\s*(#|$)/.test(text.slice(position, lineEnd(position)))) continue;
    head.lastIndex = position;
    const [, name, separator] = head.exec(text) ?? [];
    if (!name) throw new Refusal('This line is not NAME=VALUE. A name holds no blanks or quotes.', { file, line });
    position = head.lastIndex;
    const rest = text.slice(position, lineEnd(position));
    const quote = rest.trimStart().charAt(0);
    if (!separator) entries.push({ name, line });
    else if (quote !== '"' && quote !== "'") {
      const value = rest.trimStart().split(' #', 1)[0]?.trimEnd();
      entries.push({ name, line, text: value, hasPlaceholders: true, isRemark: quote === '#' && rest[0] !== '#' });
    } else {
      const start = position + rest.indexOf(quote);
      position = closingQuote(text, start);
      if (position < 0) throw new Refusal(`The quote that opens the value of ${name} is never closed.`, { file, line });
      const inside = text.slice(start + 1, position);
      entries.push({ name, line, text: unquote(quote, inside), hasPlaceholders: quote === '"' });
      const firstLine = line;
      line += inside.split('\n').length - 1;
      if (!/^\s*(#|$)/.test(text.slice(position + 1, lineEnd(position)))) {
        throw new Refusal(`The value of ${name} goes on after its closing quote.`, { file, line: firstLine });
      }
    }
  }
  return entries;
}
