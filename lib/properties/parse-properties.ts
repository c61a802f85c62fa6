import { Recent } from '../remember/recent';

/** One logical line. Offsets index the text; lines count from 1. */
export interface RawEntry {
  /** Key and value with their escapes, continued lines joined. */
  rawKey: string;
  rawValue: string;
  line: number;
  endLine: number;
  start: number;
  /** Before the last line's terminator. */
  end: number;
  /** After it. */
  next: number;
  /** Key and separator as spelled, indentation included; absent where they span lines. */
  head?: string;
}

export interface PropertiesSyntax {
  entries: readonly RawEntry[];
  /** An entry that is still continuing at the end of the file, which Karaf drops. */
  dangling?: RawEntry;
}

export interface PhysicalLine {
  content: string;
  start: number;
  next: number;
}

export function splitLines(text: string): PhysicalLine[] {
  const lines: PhysicalLine[] = [];
  const terminator = /[\r\n]/g;
  for (let start = 0; start < text.length; ) {
    terminator.lastIndex = start;
    const end = terminator.test(text) ? terminator.lastIndex - 1 : text.length;
    const next = Math.min(end + (text.startsWith('\r\n', end) ? 2 : 1), text.length);
    lines.push({ content: text.slice(start, end), start, next });
    start = next;
  }
  return lines;
}

/** Blank or a comment. Karaf judges this after Java's `trim`, so any control character counts as a blank here. */
export function isSkippedLine(content: string): boolean {
  let index = 0;
  while (content.charCodeAt(index) <= 0x20) index += 1;
  return index === content.length || content[index] === '#' || content[index] === '!';
}

const isBlank = (character: string | undefined) => character === ' ' || character === '\t' || character === '\f';
const isSeparator = (character: string | undefined) => character === '=' || character === ':';

function skipBlanks(text: string, from: number): number {
  let index = from;
  while (isBlank(text[index])) index += 1;
  return index;
}

function continues(content: string): boolean {
  let index = content.length;
  while (content[index - 1] === '\\') index -= 1;
  return (content.length - index) % 2 === 1;
}

const KEY_END_OR_ESCAPE = /[ \t\f=:\\]/g;

function endOfKey(logical: string): number {
  for (KEY_END_OR_ESCAPE.lastIndex = 0; KEY_END_OR_ESCAPE.test(logical); KEY_END_OR_ESCAPE.lastIndex += 1) {
    const index = KEY_END_OR_ESCAPE.lastIndex - 1;
    if (logical[index] !== '\\') return index;
  }
  return logical.length;
}

function splitKey(logical: string): { keyEnd: number; valueStart: number } {
  const keyEnd = endOfKey(logical);
  const afterBlanks = skipBlanks(logical, keyEnd);
  return { keyEnd, valueStart: isSeparator(logical[afterBlanks]) ? skipBlanks(logical, afterBlanks + 1) : afterBlanks };
}

function findEntries(text: string): PropertiesSyntax {
  const entries: RawEntry[] = [];
  let open: { logical: string; line: number; start: number; indent: number; firstLength: number } | undefined;
  let last = { endLine: 0, end: 0, next: 0 };

  const close = (entry: NonNullable<typeof open>): RawEntry => {
    const { keyEnd, valueStart } = splitKey(entry.logical);
    return {
      rawKey: entry.logical.slice(0, keyEnd),
      rawValue: entry.logical.slice(valueStart),
      line: entry.line,
      endLine: last.endLine,
      start: entry.start,
      end: last.end,
      next: last.next,
      head:
        valueStart <= entry.firstLength ? text.slice(entry.start, entry.start + entry.indent + valueStart) : undefined,
    };
  };

  let line = 0;
  for (const { content, start, next } of splitLines(text)) {
    line += 1;
    if (isSkippedLine(content)) continue;
    const goesOn = continues(content);
    const indent = skipBlanks(content, 0);
    const piece = content.slice(indent, goesOn ? -1 : undefined);
    open ??= { logical: '', line, start, indent, firstLength: piece.length };
    open.logical += piece;
    last = { endLine: line, end: start + content.length, next };
    if (goesOn) continue;
    entries.push(close(open));
    open = undefined;
  }
  return open ? { entries, dangling: close(open) } : { entries };
}

/** One keystroke edits, resolves and masks the same few texts. */
const recent = new Recent<{ text: string; syntax: PropertiesSyntax }>(6);

/** Finds the entries as Karaf's reader does, which is not as `java.util.Properties` does. Any text parses. */
export function parseProperties(text: string): PropertiesSyntax {
  const parsed = recent.items.find((known) => known.text === text) ?? { text, syntax: findEntries(text) };
  recent.keep(parsed);
  return parsed.syntax;
}
