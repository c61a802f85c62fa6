import { LEFT_OUT_SECRET } from '../placeholders/markers';
import { MAX_GROWTH, type Step, type Substitution } from '../placeholders/substitution';
import { describeFailure, type FailedValue, type Failure } from './describe-failure';
import type { Contest } from './open-file';
import type { Definition, ResolutionProblem, ResolvedValue, Source } from './resolution';

export const LEFT_OUT_REASON = 'This secret was left out when the workspace was saved. Enter it again.';

const STRENGTH: readonly Source[] = ['default', 'override', 'environment', 'system-property'];

export const SOURCE_OF_LAYER: Readonly<Record<Definition['layer'], Source>> = {
  defaults: 'default',
  'operator-file': 'override',
  'system-property': 'system-property',
  variable: 'environment',
  setting: 'override',
};

/** All values of one resolution together may grow by this much, so that many large ones cannot add up to a hang. */
const MAX_TOTAL_GROWTH = 20 * MAX_GROWTH;
const COST_OF_A_STEP = 100;
const OVERGROWN: Substitution = { value: null, failure: { id: 'placeholder-growth' }, steps: [] };

export const unknownSubstitution = (reason: string | undefined): Substitution => ({
  value: null,
  unknown: reason,
  steps: [],
});

/** Turns substitutions into values, and reports each cycle once however many values run into it. */
export class Settler {
  private readonly reported = new Set<string>();
  readonly problems: ResolutionProblem[] = [];

  /** `isSecret` is asked only about the names on a cycle. */
  constructor(
    private readonly isSecret: (name: string) => boolean,
    public spent = 0,
  ) {}

  /** No value has failed, and none would for lack of budget. */
  get isClean(): boolean {
    return this.problems.length === 0 && this.spent <= MAX_TOTAL_GROWTH;
  }

  /** Runs a substitution within the budget that all of them share. */
  run(substitution: () => Substitution): Substitution {
    if (this.spent > MAX_TOTAL_GROWTH) return OVERGROWN;
    const result = substitution();
    if (result.failure?.id === 'placeholder-growth') this.spent += MAX_GROWTH;
    else if (result.steps.length > 0) this.spent += (result.value?.length ?? 0) + result.steps.length * COST_OF_A_STEP;
    return result;
  }

  settle(
    key: string,
    contest: Contest,
    result: Substitution,
    sourceOf: (step: Step) => Source | undefined,
  ): ResolvedValue {
    const { winner, overruled } = contest;
    let source = SOURCE_OF_LAYER[winner.layer];
    for (const step of result.steps) {
      const other = step.used && step.found && step.filledBy !== 'fallback' ? sourceOf(step) : undefined;
      if (other && STRENGTH.indexOf(other) > STRENGTH.indexOf(source)) source = other;
    }
    const isLeftOut = result.value?.includes(LEFT_OUT_SECRET);
    const unknown = result.failure
      ? this.report(result.failure, { key, winner, steps: result.steps })
      : isLeftOut
        ? LEFT_OUT_REASON
        : result.unknown;
    return { key, value: isLeftOut ? null : result.value, unknown, source, winner, steps: result.steps, overruled };
  }

  private report(failure: Failure, failed: FailedValue): string {
    const problem = describeFailure(failure, failed, this.isSecret);
    const identity = failure.id === 'cycle' ? [...new Set(problem.subjects)].sort().join('\n') : failure.id;
    if (!this.reported.has(identity)) this.problems.push(problem);
    this.reported.add(identity);
    return problem.message;
  }
}
