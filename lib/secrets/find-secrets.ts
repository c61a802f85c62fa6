import { memoize } from '../remember/memoize';
import { Recent } from '../remember/recent';
import type { Inputs } from '../workspace/workspace';
import { areSameClues, type Clues, gatherClues } from './clues';
import { judgeSecrets } from './judge-secrets';

/** The one judge of what is secret, for masking and for saving alike. */
export interface Secrets {
  /** A setting or a `-D` option. */
  setting(key: string): boolean;
  variable(name: string): boolean;
  /** A service's key or, with `users.properties` as the pid, an account. With no pid, a setting. */
  value(pid: string | undefined, key: string): boolean;
  /** A key as it is written in a file of `etc/`. */
  entry(fileName: string, key: string): boolean;
  /** A file that is nothing but a secret, as `$[secret:…]` reads one. */
  wholeFile(fileName: string): boolean;
  /** Whether a placeholder's name is a real name, and not a piece of a password that holds `${`. */
  isName(name: string): boolean;
}

/** A keystroke asks about the workspace, and for a preview about a rearrangement of it. */
const recent = new Recent<{ clues: Clues; secrets: Secrets }>(3);

/** The same object for as long as edits change no clue. */
export const findSecrets = memoize((inputs: Inputs): Secrets => {
  const clues = gatherClues(inputs);
  const known = recent.items.find((earlier) => areSameClues(earlier.clues, clues));
  const secrets = known?.secrets ?? judgeSecrets(clues);
  recent.keep({ clues, secrets }, known);
  return secrets;
});
