import { isAtLeast } from '../catalog/releases';
import { interpolate } from '../placeholders/interpolate';
import { envName } from '../placeholders/referenced-names';
import { substitute } from '../placeholders/substitute';
import type { Filling, Step } from '../placeholders/substitution';
import { javaTrim } from '../properties/java-escapes';
import { overrule, unopposed } from './open-file';
import type { Definition, ResolvedValue } from './resolution';
import { sourceOfStep } from './resolve-cfg';
import type { SecondStage } from './second-stage';
import { fillingOf } from './server-environment';
import { unknownSubstitution } from './settle-value';

/** From Unomi 3, Karaf lets plugins rewrite each service's values after the `.cfg` file is read. */
export const hasConfigurationPlugins = (release: string): boolean => isAtLeast(release, '3.0.0');

/** The variable that replaces one key of one service. */
export const serviceVariableOf = (pid: string, key: string): string =>
  `${pid}.${key}`.toUpperCase().replaceAll('.', '_').replaceAll('~', '_').replaceAll('-', '_');

type Values = Map<string, ResolvedValue>;

function siblingOf(values: Values, key: string): Filling | undefined {
  const sibling = values.get(key);
  return sibling && { kind: 'sibling', text: sibling.value, unknown: sibling.unknown };
}

function replacementOf(
  pid: string,
  key: string,
  stage: SecondStage,
  hasVariables: boolean,
): { winner: Definition; filling: Filling } | undefined {
  const variable = hasVariables ? stage.assignment(serviceVariableOf(pid, key)) : undefined;
  if (variable) {
    const winner: Definition = { layer: 'variable', name: variable.name, text: variable.value, ...variable.origin };
    return { winner, filling: fillingOf('variable', variable) };
  }
  const setting = stage.setting(`${pid}.${key}`);
  if (!setting) return undefined;
  const { file, line } = setting.winner;
  return {
    winner: { layer: 'setting', name: setting.key, text: setting.value, file, line },
    filling: { kind: 'setting', text: setting.value, unknown: setting.unknown },
  };
}

function secretFile(stage: SecondStage, name: string): Filling {
  const file = stage.file(name);
  if (file && !file.unknown) return { kind: 'file', text: javaTrim(file.text) };
  return { kind: 'file', text: null, unknown: `It is read from the file etc/${name}, which was not given.` };
}

/** Replaces keys that a variable or a setting names directly, then fills `$[…]` placeholders. Changes `values`. */
export function applyPlugins(pid: string, values: Values, stage: SecondStage): void {
  const { settler } = stage;
  const sourceOf = (step: Step) => sourceOfStep(step, stage, values);
  const lookUp = (name: string) => siblingOf(values, name) ?? stage.property(name);
  const provide = (type: string, name: string): Filling | undefined => {
    if (type === 'env') return stage.variable(name);
    if (type === 'prop') return stage.property(name);
    if (type === 'secret') return secretFile(stage, name);
    return type === 'conf' ? siblingOf(values, name) : undefined;
  };

  const hasVariables = stage.hasVariablesLike(serviceVariableOf(pid, ''));
  values.forEach((fromFile, key) => {
    const replacement = replacementOf(pid, key, stage, hasVariables);
    if (!replacement) return;
    const { winner, filling } = replacement;
    const { kind, text, unknown } = filling;
    const result =
      text === null ? unknownSubstitution(unknown) : settler.run(() => substitute(text, undefined, lookUp));
    const name = kind === 'variable' ? envName(winner.name) : winner.name;
    const first: Step = { name, found: kind, filledBy: 'content', text, used: true };
    const contest = overrule(unopposed(winner), fromFile);
    const replaced = settler.settle(key, contest, { ...result, steps: [first, ...result.steps] }, sourceOf);
    values.set(key, { ...replaced, source: sourceOf(first) ?? replaced.source });
  });

  values.forEach((before, key) => {
    const { value } = before;
    if (!value?.includes('$[')) return;
    const result = settler.run(() => interpolate(value, provide));
    values.set(key, settler.settle(key, before, { ...result, steps: [...before.steps, ...result.steps] }, sourceOf));
  });
}
