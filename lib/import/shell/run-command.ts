import { placeText } from '../../workspace/place-text';
import type { Outcome } from '../outcome';
import { concat, EMPTY, known, type PartialText, splitAssignment, unknownText } from '../partial-text';
import { expandFields, expandPattern, expandText } from './expand-word';
import { literalOf } from './read-word';
import type { Script } from './script';
import type { Word } from './syntax';
import { testCondition } from './test-condition';

export interface Argument extends PartialText {
  line: number;
}

const ASSIGNMENT = /^([A-Za-z_]\w*)(\+?)=/;
const DECLARATIONS = new Set(['export', 'readonly', 'declare', 'typeset', 'local']);

const isName = (text: string) => /^[A-Za-z_]\w*$/.test(text);
const headOf = ({ parts: [first] }: Word) =>
  first?.kind === 'text' && !first.isQuoted ? ASSIGNMENT.exec(first.text) : null;

/** Works out an assignment word now, and returns what carries it out. */
function prepareAssignment(word: Word, script: Script): { name: string; apply(): void } {
  const [head = '', name = '', appends] = headOf(word) ?? [];
  const [first, ...rest] = word.parts;
  const expander = script.expanderAt(word.line, name);
  const { state, origin } = expander;
  const parts = first?.kind === 'text' ? [{ ...first, text: first.text.slice(head.length) }, ...rest] : rest;
  const isAtHome = first?.kind === 'text' && /^~(\/|$)/.test(first.text.slice(head.length));
  const value = isAtHome ? unknownText("It depends on the user's home folder.") : expandText(parts, expander);
  const before = state.variables.get(name);
  const items = word.items && [
    ...((appends && before?.items) || []),
    ...word.items.flatMap((item) => expandFields(item.parts, expander)),
  ];
  script.spend(value.text.length / 100 + (items?.length ?? 0));
  if (!appends && !rest.some((part) => part.kind === 'variable' && part.name === name))
    script.noteReassignment(name, origin);
  return {
    name,
    apply: () =>
      state.assign(name, appends ? concat(before?.value ?? EMPTY, value) : (items?.[0] ?? value), origin, items),
  };
}

function declare(command: string, words: readonly Word[], script: Script): void {
  const { state, reading } = script;
  const flags = words
    .map(literalOf)
    .filter((text) => text.startsWith('-'))
    .join('');
  const isExported = command === 'export' ? !flags.includes('n') : flags.includes('x') || undefined;
  // Every value is worked out before the first is assigned.
  const steps = words.flatMap((word) => {
    if (headOf(word)) return [{ ...prepareAssignment(word, script), line: word.line }];
    const expander = script.expanderAt(word.line);
    const { origin } = expander;
    return expandFields(word.parts, expander).flatMap((field) => {
      const { name, value } = splitAssignment(field);
      if (isName(name)) return [{ name, line: word.line, apply: () => value && state.assign(name, value, origin) }];
      if (field.unknown && command === 'export') script.loseTrack(field.unknown, origin);
      else if (!name.startsWith('-') || /^-D/.test(name)) {
        const [intended = ''] = words.map((other) => /^[A-Za-z_]\w*/.exec(literalOf(other))?.[0]);
        const message = `The shell refuses this ${command} of ${intended}, and may stop there. Write NAME="VALUE", without blanks around the "=".`;
        reading.note('malformed-assignment', message, [intended], origin);
      }
      return [];
    });
  });
  for (const { name, line, apply } of steps) {
    if (command === 'local') script.makeLocal(name);
    apply();
    const variable = state.variables.get(name) ?? { value: state.valueOf(name), origin: script.originAt(line) };
    if (isExported !== undefined) state.put(name, { ...variable, isExported });
  }
}

function noteStrayWords([name, second]: readonly Argument[], assigned: readonly string[], script: Script): void {
  if (!name) return;
  const note = (subject: string, message: string) =>
    script.reading.note('malformed-assignment', message, [subject], script.originAt(name.line));
  if (second?.text.startsWith('=') && /^[A-Z][A-Z\d_]*$/.test(name.text))
    note(name.text, `With a blank before the "=", the shell takes ${name.text} for a command and does not set it.`);
  const [variable] = assigned;
  if (variable && /^UNOMI_|_OPTS$/.test(variable))
    note(
      variable,
      `A word follows the value of ${variable}, so the shell sets it only for that command. A value with blanks needs quotes.`,
    );
}

const CALCULATED = /\b[A-Za-z_]\w*(?= ?(?:[-+*/%]?=(?!=)|\+\+|--))|(?<=\+\+|--)[A-Za-z_]\w*/g;

/** The variables to which a command gives a value that is not worked out. */
function setAtRunTime(name: string, args: readonly Argument[]): string[] {
  const texts = args.map(({ text }) => text);
  if (name === 'let') return texts.flatMap((text) => text.match(CALCULATED) ?? []);
  if (name === 'printf' && texts[0] === '-v') return texts.slice(1, 2).filter(isName);
  return name === 'read' ? texts.filter(isName) : [];
}

function runBuiltin(name: string, args: readonly Argument[], line: number, script: Script): Outcome {
  const { state } = script;
  const origin = script.originAt(line);
  if (name === 'test' || name === '[')
    return testCondition(name === '[' ? args.slice(0, -1) : args, false, (path) => script.isGiven(path));
  if (name === 'unset' && args[0]?.text !== '-f')
    for (const { text } of args) if (isName(text)) state.put(text, { isExported: false, origin });
  for (const each of setAtRunTime(name, args))
    state.assign(
      each,
      unknownText(`It is ${name === 'read' ? 'read' : 'worked out'} when the script runs (${placeText(origin)}).`),
      origin,
    );
  if (name === 'eval') script.loseTrack(`It depends on an eval (${placeText(origin)}).`, origin);
  if (name === 'shift') script.positionals = script.positionals.slice(Number(args[0]?.text ?? 1));
  if (name === 'exit' || name === 'return') script.leave(name, args[0] ? args[0].text === '0' : undefined);
  if (name === '.' || name === 'source') return script.source(args[0] ?? known(''), origin);
  for (const [index, { text }] of name === 'set' ? args.entries() : []) {
    if (text === '--') script.positionals = args.slice(index + 1);
    if (text === '--') break;
    if (/^[-+]/.test(text) && (text.includes('a') || args[index + 1]?.text === 'allexport'))
      state.exportsAll = text[0] === '-';
  }
  if (name === 'set' && ASSIGNMENT.test(args[0]?.text ?? '')) {
    const { name: variable } = splitAssignment(args[0] ?? EMPTY);
    script.reading.note(
      'malformed-assignment',
      `In a shell script "set" does not set ${variable}. Write "export".`,
      [variable],
      origin,
    );
  }
  return name === 'false' ? false : /^(:|true|set|unset|echo|printf|cd)$/.test(name) || undefined;
}

/** Follows what one command does to the variables. Programs are never started: `onProgram` only hears of them. */
export function runCommand(words: readonly Word[], line: number, script: Script): Outcome {
  const { state } = script;
  const start = words.findIndex((word) => !headOf(word));
  const [command, ...rest] = start < 0 ? [] : words.slice(start);
  const assignments = start < 0 ? words : words.slice(0, start);
  const literal = command ? literalOf(command) : '';
  if (!command || DECLARATIONS.has(literal)) {
    for (const word of assignments) prepareAssignment(word, script).apply();
    if (command) declare(literal, rest, script);
    return command || !assignments.some(({ parts }) => parts.some(({ kind }) => kind === 'unknown')) ? true : undefined;
  }
  if (literal === '[[') {
    const operands = rest.map(({ parts }, index) =>
      (/^[!=]?=$/.test(literalOf(rest[index - 1] ?? command)) ? expandPattern : expandText)(
        parts,
        script.expanderAt(line),
      ),
    );
    return testCondition(operands, true, (path) => script.isGiven(path));
  }
  const isChatter = literal === 'echo' || (literal === 'printf' && literalOf(rest[0] ?? command) !== '-v');
  const args = (isChatter ? [command] : [command, ...rest]).flatMap((word) => {
    const fields = expandFields(word.parts, script.expanderAt(word.line));
    script.spend(fields.reduce((sum, { text }) => sum + 1 + text.length / 100, 0));
    return fields.map((field) => ({ ...field, line: word.line }));
  });
  const name = args[0]?.text ?? ':';
  const passOn = ({ name: variable, apply }: ReturnType<typeof prepareAssignment>) => {
    apply();
    state.put(variable, { ...state.variables.get(variable), isExported: true });
    return variable;
  };
  if (script.functions.has(name)) {
    const steps = assignments.map((word) => prepareAssignment(word, script));
    return script.call(name, args.slice(1), () => {
      for (const step of steps) {
        script.makeLocal(step.name);
        passOn(step);
      }
    });
  }
  state.attempt(() => {
    const assigned = assignments.map((word) => passOn(prepareAssignment(word, script)));
    if (!script.hooks.onProgram?.(args, script)) noteStrayWords(args, assigned, script);
  });
  return runBuiltin(name, args.slice(1), line, script);
}
