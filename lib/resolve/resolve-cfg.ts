import { variableNamedBy } from '../placeholders/referenced-names';
import { substitute } from '../placeholders/substitute';
import type { Filling, Step, Substitution } from '../placeholders/substitution';
import { readTypedValue } from '../properties/read-typed-value';
import type { OpenedFile } from './open-file';
import type { ResolvedValue, Source } from './resolution';
import type { SecondStage } from './second-stage';
import { unknownSubstitution } from './settle-value';

/** Deeper than any real file, and shallow enough for the call stack. */
const MAX_SIBLING_DEPTH = 200;

export function sourceOfStep(
  step: Step,
  stage: SecondStage,
  siblings: ReadonlyMap<string, ResolvedValue>,
): Source | undefined {
  if (step.found === 'variable') return 'environment';
  return (step.found === 'sibling' ? siblings.get(step.name) : stage.setting(step.name))?.source;
}

/** The second stage for one file: a name is a key of the same file, else a variable, else a system property. */
export function resolveCfg(file: OpenedFile, stage: SecondStage): Map<string, ResolvedValue> {
  const { settler } = stage;
  const values = new Map<string, ResolvedValue>();
  // Karaf stores each result as it goes, so a later key substitutes an earlier sibling's result once more.
  const stored = new Map<string, Substitution>();
  const active: string[] = [];
  let failure: Substitution['failure'];

  function compute(key: string): Substitution {
    const earlier = stored.get(key);
    if (earlier?.value === null) return earlier;
    const text = earlier?.value ?? file.contests.get(key)?.winner.text ?? '';
    active.push(key);
    const result = settler.run(() => substitute(text, key, lookUp));
    active.pop();
    return result;
  }

  function sibling(name: string): Filling {
    if (active.includes(name)) failure ??= { id: 'cycle', path: [...active.slice(active.indexOf(name)), name] };
    if (active.length > MAX_SIBLING_DEPTH) failure ??= { id: 'placeholder-growth' };
    const result = failure ? unknownSubstitution(undefined) : compute(name);
    failure ??= result.failure;
    const text = file.typed && result.value !== null ? readTypedValue(result.value) : result.value;
    return { kind: 'sibling', text, unknown: result.unknown };
  }

  function lookUp(name: string): Filling | undefined {
    if (file.contests.has(name)) return sibling(name);
    const variable = variableNamedBy(name);
    return (variable === undefined ? undefined : stage.variable(variable)) ?? stage.property(name);
  }

  const sourceOf = (step: Step) => sourceOfStep(step, stage, values);
  file.contests.forEach((contest, key) => {
    failure = undefined;
    const computed = file.unknown ? unknownSubstitution(file.unknown) : compute(key);
    const result = failure ? { value: null, failure, steps: computed.steps } : computed;
    stored.set(key, result);
    const read = file.typed && result.value !== null ? { ...result, value: readTypedValue(result.value) } : result;
    values.set(key, settler.settle(key, contest, read, sourceOf));
  });
  return values;
}
