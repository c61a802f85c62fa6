import { MAX_GROWTH, MAX_PLACEHOLDERS, type Substitution } from '../placeholders/substitution';
import type { ResolutionProblem, ResolvedValue } from './resolution';

export type Failure = NonNullable<Substitution['failure']>;
export type FailedValue = Pick<ResolvedValue, 'key' | 'winner' | 'steps'>;

const mixesInPlaceholder = (text: string | null) =>
  text === null || (text.includes('${') && !/^\$\{[^{}]*\}$/.test(text));

/** Whether each text on the way is known to be a placeholder and no more, so that no name was cut out of a password. */
function isPlainChain(path: readonly string[], { key, winner, steps }: FailedValue): boolean {
  return (
    path.every((name) => name === key || steps.some((step) => step.name === name)) &&
    ![winner, ...steps].some(({ text }) => mixesInPlaceholder(text))
  );
}

/** A cycle is named by its path. Where that could hold a piece of a secret, only the secret is named. */
export function describeFailure(
  failure: Failure,
  failed: FailedValue,
  isSecret: (name: string) => boolean,
): ResolutionProblem {
  const { key, winner } = failed;
  const place = { fatal: true, file: winner.file, line: winner.line };
  if (failure.id !== 'cycle') {
    const message = `The placeholders of ${key} keep growing, past the limit of ${MAX_PLACEHOLDERS} placeholders or ${MAX_GROWTH} characters a value.`;
    return { id: 'placeholder-growth', message, subjects: [key], ...place };
  }
  const { path } = failure;
  const secret = [key, ...path].find(isSecret);
  if (secret === undefined || isPlainChain(path, failed)) {
    const message = `The placeholders go round in a circle (${path.join(' → ')}), so the server does not start.`;
    return { id: 'cycle', message, subjects: path, ...place };
  }
  const message = `The placeholders in ${secret} go round in a circle, so the server does not start. It is a secret, so their names are not shown.`;
  return { id: 'cycle', message, subjects: [secret], ...place };
}
