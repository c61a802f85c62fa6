/** Whether a script's condition holds, or its command runs or succeeds; undefined where only the real machine could tell. */
export type Outcome = boolean | undefined;

export const not = (outcome: Outcome): Outcome => (outcome === undefined ? undefined : !outcome);
export const both = (a: Outcome, b: Outcome): Outcome => (a === false || b === false ? false : a && b);
export const either = (a: Outcome, b: Outcome): Outcome => not(both(not(a), not(b)));
