import { memoize } from '../../remember/memoize';
import { placeText } from '../../workspace/place-text';
import { both, either, not, type Outcome } from '../outcome';
import { unknownText } from '../partial-text';
import { expandFields, expandPattern, expandText } from './expand-word';
import { runCommand } from './run-command';
import type { Script } from './script';
import type { Command } from './syntax';
import { matches } from './test-condition';

export class Leaving extends Error {
  constructor(
    readonly how: 'exit' | 'return',
    readonly outcome: Outcome,
  ) {
    super();
  }
}

export function untilExit(run: () => Outcome): Outcome | Leaving {
  try {
    return run();
  } catch (error) {
    if (error instanceof Leaving) return error;
    throw error;
  }
}

const breaksOut = memoize((body: Command) => /"(break|continue)"/.test(JSON.stringify(body)));

/** One of these runs, or none for an undefined one. A way that exits starts no server, so it does not count. */
function explore(
  script: Script,
  ways: readonly ((() => Outcome) | undefined)[],
  line: number,
  reason?: string,
): Outcome {
  const why =
    reason ?? `It depends on a condition that the inputs do not settle (${placeText(script.originAt(line))}).`;
  script.branches += 1;
  const outcomes = ways.flatMap((way) => {
    let left: Outcome | Leaving;
    const changes = script.state.attempt(() => {
      left = way && untilExit(way);
    });
    script.spend(changes.size);
    const how = left instanceof Leaving ? left.how : undefined;
    if (how === 'return') script.mayHaveReturned = why;
    return how === 'exit' ? [] : [changes];
  });
  script.branches -= 1;
  script.state.settle(outcomes, why);
  return undefined;
}

function branch(
  script: Script,
  condition: Outcome,
  body: Command | undefined,
  otherwise: Command | undefined,
  line: number,
): Outcome {
  const ways = [body, otherwise].map((way) => way && (() => follow(script, way)));
  if (condition === undefined) return explore(script, ways, line);
  script.branches += 1;
  try {
    return ways[condition ? 0 : 1]?.();
  } finally {
    script.branches -= 1;
  }
}

function followAll(script: Script, commands: readonly Command[]): Outcome {
  let outcome: Outcome = true;
  for (const [index, command] of commands.entries()) {
    const reason = script.mayHaveReturned;
    if (reason) {
      script.mayHaveReturned = undefined;
      script.spend(commands.length / 10 + 500);
      explore(script, [() => followAll(script, commands.slice(index)), undefined], 0, reason);
      script.mayHaveReturned = reason;
      return undefined;
    }
    outcome = follow(script, command);
  }
  return outcome;
}

function loop(script: Script, { body, variable, items, line }: Extract<Command, { kind: 'loop' }>): Outcome {
  const origin = script.originAt(line);
  const values = items?.flatMap(({ parts }) => expandFields(parts, script.expanderAt(line)));
  const isPlain = !breaksOut(body);
  if (variable && isPlain && values?.every(({ text, unknown }) => !unknown && !/[*?[{]/.test(text))) {
    for (const value of values) {
      script.state.assign(variable, value, origin);
      branch(script, true, body, undefined, line);
    }
    return undefined;
  }
  const reason = `It is set in a loop (${placeText(origin)}).`;
  if (variable) script.state.assign(variable, unknownText(reason), origin);
  return explore(script, [() => follow(script, body), undefined], line, reason);
}

function choose(script: Script, { subject, arms, line }: Extract<Command, { kind: 'case' }>): Outcome {
  const expander = script.expanderAt(line);
  const text = expandText(subject.parts, expander);
  const ways: (() => Outcome)[] = [];
  for (const { patterns, body } of arms) {
    const fits = patterns.map(({ parts }) => matches(text, expandPattern(parts, expander))).reduce(either, false);
    if (fits && ways.length === 0) return branch(script, true, body, undefined, line);
    if (fits !== false) ways.push(() => follow(script, body));
    if (fits) return explore(script, ways, line);
  }
  return explore(script, [...ways, undefined], line);
}

/**
 * A branch whose condition the inputs settle is taken. Of any other both ways are tried, and the variables on which
 * they differ become unknown.
 */
export function follow(script: Script, command: Command): Outcome {
  script.spend(1);
  switch (command.kind) {
    case 'simple':
      script.line = command.line;
      return runCommand(command.words, command.line, script);
    case 'sequence':
      return followAll(script, command.commands);
    case 'not':
      return not(follow(script, command.body));
    case 'if':
      return branch(script, follow(script, command.condition), command.body, command.otherwise, command.line);
    case 'loop':
      return loop(script, command);
    case 'case':
      return choose(script, command);
    case 'function':
      script.functions.set(command.name, { body: command.body, file: script.file });
      return true;
    case 'subshell': {
      const { unseen, exportsAll } = script.state;
      script.state.attempt(() => untilExit(() => follow(script, command.body)));
      Object.assign(script.state, { unseen, exportsAll });
      return undefined;
    }
    case 'chain':
      return command.rest.reduce(
        (outcome, { operator, command: next }) => {
          const isAnd = operator === '&&';
          const result = branch(script, isAnd ? outcome : not(outcome), next, undefined, script.line);
          return (isAnd ? both : either)(outcome, result);
        },
        follow(script, command.first),
      );
  }
}
