import type { Origin } from '../../workspace/origin';
import { checkGrowth, checkNesting } from '../limits';
import { chooseText, concat, EMPTY, known, type PartialText, type Scope, unknownText } from '../partial-text';
import { Refusal } from '../refusal';
import { removeMatch } from '../shell/match-pattern';

export interface WordContext {
  scope: Scope;
  /** The backslash, unless the file's `escape` directive names the backtick. */
  escapeCharacter: string;
  origin: Origin;
}

/** Splits at blanks outside quotes, and leaves quotes and escapes in. */
export function splitWords(text: string, escapeCharacter: string): { word: string; start: number }[] {
  const words: { word: string; start: number }[] = [];
  let [start, quote] = [0, ''];
  for (let index = 0; index <= text.length; index += 1) {
    const character = text.charAt(index);
    if (character === escapeCharacter && quote !== "'" && index < text.length - 1) index += 1;
    else if (character === '' || (!quote && /\s/.test(character))) {
      if (index > start) words.push({ word: text.slice(start, index), start });
      start = index + 1;
    } else if (character === quote) quote = '';
    else if (!quote && /["']/.test(character)) quote = character;
  }
  return words;
}

const VARIABLE = /\$(?:(\w+)|\{(\w+)(\}|:?[-+?]|##?|%%?|\/\/?)|\{)/y;

/** A word as the builder reads it: quotes go, and variables are filled, except within single quotes. */
export function expandWord(text: string, { scope, escapeCharacter, origin }: WordContext): PartialText {
  let position = 0;

  function variable(depth: number): PartialText {
    VARIABLE.lastIndex = position - 1;
    const match = VARIABLE.exec(text);
    if (!match) return known('$');
    const [, bare, name = bare, operator = '}'] = match;
    if (!name) throw new Refusal('Docker refuses this ${…}. For a literal dollar sign, write \\$.', origin);
    position = VARIABLE.lastIndex;
    const value = scope(name);
    if (operator === '}') return value ?? EMPTY;
    const word = until('}', depth + 1);
    if (/[#%]/.test(operator)) return removeMatch(value ?? EMPTY, operator, word);
    if (operator.startsWith('/')) return unknownText(`It replaces a pattern in ${name}, which is not worked out.`);
    return chooseText(value, operator, () =>
      operator.endsWith('?') ? unknownText(`The build needs the argument ${name}, which no input sets.`) : word,
    );
  }

  function until(end: string, depth: number): PartialText {
    checkNesting(depth, origin);
    let result = EMPTY;
    for (let character = text.charAt(position++); character !== end; character = text.charAt(position++)) {
      if (character === '') throw new Refusal(`A closing ${end} is missing.`, origin);
      let piece: PartialText;
      const next = text.charAt(position);
      if (end === "'") piece = known(character);
      else if (character === '$') piece = variable(depth);
      else if (character === escapeCharacter && (end !== '"' || ['"', '$', escapeCharacter].includes(next))) {
        piece = known(next);
        position += 1;
      } else if (end !== '"' && /["']/.test(character)) piece = until(character, depth + 1);
      else piece = known(character);
      result = concat(result, piece);
      checkGrowth(result.text, origin);
    }
    return result;
  }

  return until('', 0);
}
