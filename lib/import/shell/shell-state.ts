import { UNKNOWN_TEXT } from '../../placeholders/markers';
import type { Assignment } from '../../workspace/assignment';
import type { Origin } from '../../workspace/origin';
import { checkGrowth } from '../limits';
import { type PartialText, textOf, unknownText } from '../partial-text';

export interface ShellVariable {
  /** Absent where it is not set. */
  value?: PartialText;
  /** For a Bash array. */
  items?: readonly PartialText[];
  isExported: boolean;
  /** Absent where it is as the script found it. */
  origin?: Origin;
}

type Changes = Map<string, ShellVariable | undefined>;

/** The whole words that all the texts start with. */
function commonWords(texts: readonly string[]): string {
  const [first = '', ...others] = texts.map((text) => `${text} `);
  let length = 0;
  while (length < first.length && others.every((text) => text[length] === first[length])) length += 1;
  return first.slice(0, first.lastIndexOf(' ', length - 1) + 1).trimStart();
}

/** A script's variables, with the means to try a branch and take it back. */
export class ShellState {
  readonly variables = new Map<string, ShellVariable>();
  exportsAll = false;
  /** Set once something unseen has run that may have exported any variable. */
  unseen?: { reason: string; origin: Origin };
  /** The wildcards such as `PREFIX*`, by prefix. */
  private readonly unseenPrefixes: [string, PartialText][] = [];
  private journal?: Changes;

  constructor(outer: readonly Assignment[]) {
    for (const variable of outer) {
      if (variable.name === '*')
        this.unseen = { reason: textOf(variable).unknown ?? '', origin: variable.origin ?? { file: '' } };
      else if (variable.value === null && variable.name.endsWith('*'))
        this.unseenPrefixes.push([variable.name.slice(0, -1), textOf(variable)]);
      else this.variables.set(variable.name, { value: textOf(variable), isExported: true });
    }
  }

  valueOf(name: string): PartialText | undefined {
    const variable = this.variables.get(name);
    if (variable) return variable.value;
    return this.unseen
      ? unknownText(this.unseen.reason)
      : this.unseenPrefixes.find(([prefix]) => name.startsWith(prefix))?.[1];
  }

  put(name: string, variable: ShellVariable | undefined): void {
    if (this.journal && !this.journal.has(name)) this.journal.set(name, this.variables.get(name));
    if (variable) this.variables.set(name, variable);
    else this.variables.delete(name);
  }

  assign(name: string, value: PartialText, origin: Origin, items?: readonly PartialText[]): void {
    checkGrowth(value.text, origin);
    this.put(name, {
      value,
      items,
      origin,
      isExported: this.exportsAll || this.variables.get(name)?.isExported === true,
    });
  }

  loseTrack(reason: string, origin: Origin): void {
    for (const [name, variable] of this.variables) this.put(name, { ...variable, origin, value: unknownText(reason) });
    this.unseen = { reason, origin };
  }

  /** Runs something, takes its changes back, and returns them. */
  attempt(run: () => void): Changes {
    const outer = this.journal;
    const before: Changes = new Map();
    const changes: Changes = new Map();
    this.journal = before;
    try {
      run();
    } finally {
      for (const [name, variable] of before) {
        changes.set(name, this.variables.get(name));
        this.put(name, variable);
      }
      this.journal = outer;
    }
    return changes;
  }

  /** One of these outcomes is the real one. What they disagree on becomes unknown. */
  settle(outcomes: readonly Changes[], reason: string): void {
    for (const name of new Set(outcomes.flatMap((changes) => [...changes.keys()]))) {
      const all = outcomes.map((changes) => (changes.has(name) ? changes.get(name) : this.variables.get(name)));
      const [first] = all;
      const agree = all.every(
        (other) => other?.value?.text === first?.value?.text && other?.isExported === first?.isExported,
      );
      const origin = outcomes.find((changes) => changes.has(name))?.get(name)?.origin;
      const text = commonWords(all.map((other) => other?.value?.text ?? '')) + UNKNOWN_TEXT;
      const isExported = all.some((other) => other?.isExported);
      this.put(name, agree ? first : { value: { text, unknown: reason }, isExported, origin });
    }
  }
}
