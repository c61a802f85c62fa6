import { OVERRIDE_FILE } from '../catalog/file-names';
import { setSetting } from '../edit/set-setting';
import { resolve } from '../resolve/resolve';
import { findFile } from '../workspace/files';
import type { Draft } from './draft';
import { findPlaces, isUnknownVariable, variablePlace } from './places';
import type { Handover } from './successions';

/** A variable that we cannot see cannot be renamed, so a line of the override file goes on reading it. */
export function bridgeVariable(draft: Draft, { source, target }: Handover): void {
  const isOverridden = findPlaces(draft.workspace, target).some(({ kind }) => kind === 'line' || kind === 'option');
  if (source.defaultText === undefined || findFile(draft.workspace, OVERRIDE_FILE)?.unknown) return;
  const write = (key: string, text: string) => {
    draft.workspace = setSetting(draft.workspace, key, text, { mode: 'expression' }).workspace;
    return { name: key, value: text, where: OVERRIDE_FILE };
  };
  const after = isOverridden ? [] : [write(target.key, source.defaultText)];
  if (draft.catalog.settings.get(source.key)?.variable === source.variable) {
    after.push(write(source.key, draft.newDefault(source.key) ?? ''));
    draft.settled.add(source.key);
  }
  if (after.length === 0) return;
  draft.settled.add(target.key);
  draft.record({
    kind: 'renamed',
    key: target.key,
    oldKey: source.key,
    message: `The input does not tell what ${source.variable} or ${target.variable} holds, so neither was renamed. Instead, the override file gives ${source.variable} its old job. Deploy that file.`,
    before: variablePlace(draft.source, source.variable),
    after,
    needsDecision: true,
  });
}

/** Where the newer key's variable is unknown, it may be unset, so the older key's value has to stay behind it. */
export function bridgeFallback(draft: Draft, { target, retired }: Handover): void {
  const older = retired.at(-1);
  const isFromVariable = resolve(draft.workspace).settings.get(target.key)?.winner.layer === 'defaults';
  if (older?.defaultText === undefined || !isFromVariable || !isUnknownVariable(draft.source, target.variable)) return;
  const text = `\${env:${target.variable}:-${draft.oldValue(older.key) ?? older.defaultText}}`;
  const { workspace, problem } = setSetting(draft.workspace, target.key, text, { mode: 'expression' });
  if (problem) return;
  draft.workspace = workspace;
  draft.settled.add(target.key);
  draft.record({
    kind: 'renamed',
    key: target.key,
    oldKey: older.key,
    message: `${older.key} no longer stands in for it. The input does not tell whether ${target.variable} is set, so the override file keeps that fallback.`,
    after: [{ name: target.key, value: text, where: OVERRIDE_FILE }],
  });
}
