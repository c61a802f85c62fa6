import { DEFAULTS_FILE, OVERRIDE_FILE } from '../../catalog/file-names';
import { setVariable } from '../../edit/edit-environment';
import { editFile } from '../../edit/edit-files';
import { splitVariableText } from '../../edit/read-field';
import { escapeLiteral } from '../../placeholders/escape-literal';
import { envName, variableNamedBy } from '../../placeholders/referenced-names';
import { removeEntries } from '../../properties/edit-entries';
import type { ResolvedValue } from '../../resolve/resolution';
import { resolve } from '../../resolve/resolve';
import { findSecrets } from '../../secrets/find-secrets';
import type { Assignment } from '../../workspace/assignment';
import type { Workspace } from '../../workspace/workspace';
import { findDifferences } from './find-differences';

interface Move {
  key: string;
  variable: string;
  content: string;
}

export type Carries = (name: string, value: string) => boolean;

const MAX_ROUNDS = 5;

/** Karaf fills the placeholders in a variable too, so a line keeps its own unless they lead back to that variable. */
function contentOf({ winner, steps }: ResolvedValue, value: string, variable: string): string {
  const names = steps.map(({ name }) => name).filter((name) => name !== '');
  const keepsText = names.length > 0 && !names.includes(envName(variable));
  return (keepsText && winner.text) || escapeLiteral(value, 1);
}

function possibleMoves(workspace: Workspace, carries: Carries): Move[] {
  const { settings, variables } = resolve(workspace);
  const isLine = ({ key, winner }: ResolvedValue) =>
    winner.layer === 'operator-file' && winner.file === OVERRIDE_FILE && winner.name === key;
  const moves: Move[] = [];
  for (const setting of settings.values()) {
    const { key, value, overruled } = setting;
    if (value === null || !isLine(setting)) continue;
    const below = overruled.find(({ file }) => file !== OVERRIDE_FILE);
    const variable = below?.file === DEFAULTS_FILE ? splitVariableText(below.text ?? '')?.variable : undefined;
    if (variable === undefined || variables.get(variable)?.value === null) continue;
    const content = contentOf(setting, value, variable);
    if (carries(variable, content)) moves.push({ key, variable, content });
  }
  return moves;
}

function apply(workspace: Workspace, moves: readonly Move[]): Workspace {
  const keys = new Set(moves.map(({ key }) => key));
  const secrets = findSecrets(workspace);
  const secret = new Set(moves.filter(({ key }) => secrets.setting(key)).map(({ variable }) => variable));
  let moved = editFile(workspace, OVERRIDE_FILE, (text) => removeEntries(text, (key) => keys.has(key)));
  const given = resolve(workspace).variables;
  const added = new Map<string, Assignment>();
  for (const { variable: name, content: value } of moves) {
    if (given.has(name)) moved = setOwnVariable(moved, name, value);
    else added.set(name, { name, value });
  }
  const variables = [...moved.variables, ...added.values()];
  return { ...moved, variables: variables.map((one) => (secret.has(one.name) ? { ...one, secret: true } : one)) };
}

/** As `setVariable`, but a value that equals the image's preset becomes the operator's own all the same. */
export function setOwnVariable(workspace: Workspace, name: string, value: string): Workspace {
  const variables = workspace.variables.filter((one) => one.name !== name || one.channel !== 'image');
  return setVariable({ ...workspace, variables }, name, value);
}

/**
 * Turns the override file's lines into variables. A line stays where its variable would change any value: an empty one
 * means "default", and a shared one serves only settings that all want the same.
 */
export function moveToVariables(workspace: Workspace, carries: Carries): Workspace {
  let moves = possibleMoves(workspace, carries);
  for (let round = 0; round < MAX_ROUNDS && moves.length > 0; round += 1) {
    const moved = apply(workspace, moves);
    const differences = findDifferences(workspace, moved);
    if (differences.length === 0) return moved;
    const culprits = new Set(
      differences.flatMap(({ found }) => found?.steps.map(({ name }) => variableNamedBy(name)) ?? []),
    );
    moves = moves.filter(({ variable }) => !culprits.has(variable));
  }
  return workspace;
}
