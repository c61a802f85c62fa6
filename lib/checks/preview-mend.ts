import { splitLines } from '../properties/parse-properties';
import { resolve } from '../resolve/resolve';
import { findSecrets } from '../secrets/find-secrets';
import { maskValue, maskVariable } from '../secrets/mask';
import { maskFile } from '../secrets/mask-file';
import { findFile } from '../workspace/files';
import type { Workspace } from '../workspace/workspace';
import { keyOfFinding } from './accept-finding';
import type { Finding } from './finding';
import { runChecks } from './run-checks';

/** The lines that leave and enter one file, the variables or the `-D` options. */
export interface Change {
  where: string;
  removed: string[];
  added: string[];
}

export interface MendPreview {
  changes: Change[];
  cleared: Finding[];
  /** Findings that the change brings, or uncovers. */
  raised: Finding[];
}

const VARIABLES = 'Environment variables';
const OPTIONS = '-D options';

/** The lines of each place, with secrets masked where there is a mask. A secret on either side is one on both. */
function linesByPlace(
  workspace: Workspace,
  other: Workspace,
  names: readonly string[],
  mask: string | undefined,
): Map<string, string[]> {
  const sides = mask === undefined ? [] : [findSecrets(workspace), findSecrets(other)];
  const lines = new Map<string, string[]>();
  for (const name of names) {
    const file = findFile(workspace, name);
    const text = file
      ? sides.reduce((masked, secrets) => maskFile({ ...file, text: masked }, secrets, mask), file.text)
      : '';
    lines.set(
      name,
      splitLines(text).map(({ content }) => content),
    );
  }
  lines.set(
    VARIABLES,
    workspace.variables.map(
      ({ name, value }) =>
        `${name}=${value === null ? '(unknown)' : sides.reduce((text, secrets) => maskVariable(name, text, secrets, mask), value)}`,
    ),
  );
  lines.set(
    OPTIONS,
    workspace.systemProperties.map(
      ({ name, value }) =>
        `-D${name}=${value === null ? '(unknown)' : sides.some((secrets) => secrets.setting(name)) ? maskValue(value, mask) : value}`,
    ),
  );
  return lines;
}

/** The lines that the other list lacks, or has fewer times. */
function surplus(lines: readonly string[], other: readonly string[]): string[] {
  const left = new Map<string, number>();
  for (const line of other) left.set(line, (left.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const count = left.get(line) ?? 0;
    left.set(line, count - 1);
    return count <= 0;
  });
}

/** A masked line stands for a change only if the real line of its key changed. */
function changedLines(
  real: readonly string[],
  otherReal: readonly string[],
  masked: readonly string[],
  otherMasked: readonly string[],
): string[] {
  const keyOf = (line: string) => /^\s*[^\s=:]*/.exec(line)?.[0];
  const changedKeys = new Set(surplus(real, otherReal).map(keyOf));
  const plain = new Set(real);
  const sameOnBothSides = otherMasked.filter((line) => plain.has(line) || !changedKeys.has(keyOf(line)));
  return surplus(masked, sameOnBothSides);
}

/** A value under a misspelt name, which nothing marks as secret, is one if the mend gives it to a secret setting. */
function movedSecretHider(after: Workspace, mask: string): (line: string) => string {
  const secrets = findSecrets(after);
  const texts = new Set(
    [...resolve(after).settings.values()].flatMap(({ key, source, value, winner }) =>
      source !== 'default' && secrets.setting(key) ? [value, winner.text] : [],
    ),
  );
  return (line) =>
    line.replace(/^(\s*[^\s=:]+\s*[=:]?\s*)(.+)$/s, (whole, head, text) => (texts.has(text) ? head + mask : whole));
}

function onlyIn(workspace: Workspace, other: Workspace): Finding[] {
  const there = new Set(runChecks(other).map(keyOfFinding));
  return runChecks(workspace).filter((finding) => !there.has(keyOfFinding(finding)));
}

/** What a mend, or several, did to a workspace. Secrets are replaced by `mask`, or shown where that is undefined. */
export function previewMend(before: Workspace, after: Workspace, mask: string | undefined): MendPreview {
  const names = [...new Set([...before.files, ...after.files].map(({ name }) => name))].filter(
    (name) => findFile(before, name) !== findFile(after, name),
  );
  const [realOld, realNew, shownOld, shownNew] = [undefined, mask].flatMap((hide) => [
    linesByPlace(before, after, names, hide),
    linesByPlace(after, before, names, hide),
  ]);
  const hideMoved = mask === undefined ? (line: string) => line : movedSecretHider(after, mask);
  const changes = [...names, VARIABLES, OPTIONS].map((where) => {
    const [a = [], b = [], shownA = [], shownB = []] = [realOld, realNew, shownOld, shownNew].map((lines) =>
      lines?.get(where),
    );
    return {
      where,
      removed: changedLines(a, b, shownA, shownB).map(hideMoved),
      added: changedLines(b, a, shownB, shownA),
    };
  });
  return {
    changes: changes.filter(({ removed, added }) => removed.length + added.length > 0),
    cleared: onlyIn(before, after),
    raised: onlyIn(after, before),
  };
}
