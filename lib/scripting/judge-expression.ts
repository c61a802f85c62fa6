import { translateJavaPattern } from './java-pattern';

/** Whether a regular expression matches. A page runs it where it can be stopped, and answers `slow` when it was. */
export type Matcher = (source: string, flags: string, text: string) => Promise<boolean | 'slow'>;

export interface Verdict {
  /** `unlisted`: no pattern of the files matches, so only one that a plugin brings can let it pass. `unchecked`: the same, where no match is asked for. */
  outcome: 'forbidden' | 'allowed' | 'unlisted' | 'unchecked' | 'undecided' | 'broken';
  /** The pattern that decides, or that stands in the way of a decision. */
  pattern?: string;
  cause?: string;
}

async function firstMatch(
  patterns: readonly string[],
  expression: string,
  matches: Matcher,
): Promise<{ pattern: string; cause?: string } | undefined> {
  let doubt: { pattern: string; cause: string } | undefined;
  for (const pattern of patterns) {
    const translated = translateJavaPattern(pattern);
    if (translated.kind !== 'translated') doubt ??= { pattern, cause: translated.cause };
    else if (translated.asciiOnly && /[^\0-\x7f]/.test(expression)) {
      doubt ??= { pattern, cause: 'Java and the browser disagree on case and word boundaries beyond ASCII.' };
    } else {
      const answer = await matches(translated.source, translated.flags, expression);
      if (answer === true) return { pattern };
      if (answer === 'slow')
        doubt ??= { pattern, cause: 'It took too long and was stopped. It may stall the server too.' };
    }
  }
  return doubt;
}

/** What Unomi's filter does with an expression: a pattern must match all of it, and forbid wins. */
export async function judgeExpression(
  lists: { allow: readonly string[]; forbid: readonly string[]; isLifted?: boolean },
  expression: string,
  matches: Matcher,
): Promise<Verdict> {
  for (const pattern of [...lists.forbid, ...lists.allow]) {
    const translated = translateJavaPattern(pattern);
    if (translated.kind === 'invalid') return { outcome: 'broken', pattern, cause: translated.cause };
  }
  const forbidding = await firstMatch(lists.forbid, expression, matches);
  const deciding = forbidding ?? (await firstMatch(lists.allow, expression, matches));
  if (!deciding) return { outcome: lists.isLifted ? 'unchecked' : 'unlisted' };
  return { outcome: deciding.cause ? 'undecided' : forbidding ? 'forbidden' : 'allowed', ...deciding };
}
