import type { Setting } from '../../catalog/catalog';
import { UNOMI } from '../../catalog/keys';
import { removeVariable } from '../../edit/edit-environment';
import { envName, referencedNames } from '../../placeholders/referenced-names';
import { readersOf } from '../../resolve/receivers';
import { type Assignment, isPreset } from '../../workspace/assignment';
import type { Mend } from '../finding';
import { namesOfSetting, placeOfDefinition } from '../scene/locate';
import type { Scene } from '../scene/scene';
import { servesWaitLoop } from '../wait-loop';
import { isExtraProviderName } from './extra-provider';
import { moveVariable, removeDefinitions } from './move-value';
import { counterpartOf, namesElsewhere, whenItExists } from './other-releases';
import { MAX_SUGGESTIONS, suggestSetting } from './suggest-setting';
import { settingsByOtherName, type UnreadName } from './unread-names';

/** The image's own, and those that Kubernetes and Docker links make up for a service called unomi. */
const NOT_SETTINGS = /^UNOMI_(HOME|VERSION)$|_SERVICE_(HOST|PORT(_\w+)?)$|_PORT_\d+_(TCP|UDP)(_\w+)?$/;
const NEWER_IMAGE = /^UNOMI_(AUTO_START|DISTRIBUTION)$/;
const OLD_IMAGE = /^ELASTICSEARCH_(HOST|PORT)$/;

function overruled(scene: Scene, { name, value, origin }: Assignment, { key }: Setting): UnreadName | undefined {
  const setting = scene.resolution.settings.get(key);
  if (
    !setting ||
    setting.winner.layer === 'defaults' ||
    referencedNames(setting.winner.text ?? '').includes(envName(name))
  )
    return undefined;
  if (value !== null && scene.workspace.deployment.kind === 'container' && servesWaitLoop(scene, name, value))
    return undefined;
  const { winner } = setting;
  const { file, line } = placeOfDefinition(scene, winner);
  const by =
    winner.layer === 'system-property'
      ? `a -D option${winner.via ? ` in ${winner.via}` : ''}`
      : `${file}${line ? `, line ${line},` : ''}`;
  const isSame = value !== null && value === setting.value;
  // The image's wait loop needs its variables, so there the line has to go instead.
  const keepsVariable = scene.workspace.deployment.kind === 'container' && name.startsWith('UNOMI_ELASTICSEARCH_');
  return {
    id: 'overruled-variable',
    ...(origin ?? { file, line }),
    severity: isSame ? 'info' : 'warning',
    subjects: [name, ...namesOfSetting(scene, key)],
    message: `Unomi ignores ${name}, because ${by} sets ${key} itself${isSame ? ', for now to the same value' : ''}.`,
    mend: keepsVariable
      ? { label: `Let ${name} apply`, apply: (workspace) => removeDefinitions(workspace, setting) }
      : { label: `Remove ${name}`, apply: (workspace) => removeVariable(workspace, name) },
  };
}

function mendOldImage(scene: Scene): Mend | undefined {
  const [host, port] = ['HOST', 'PORT'].map((part) => scene.resolution.variables.get(`ELASTICSEARCH_${part}`)?.value);
  const addresses = scene.slot(`${UNOMI}elasticsearch.addresses`);
  if (addresses.isSet || !host || port === null || !/^[\w.-]+$/.test(host)) return undefined;
  const address = `${host}:${port && port !== '9300' ? port : 9200}`;
  return {
    label: 'Move it to the Elasticsearch addresses',
    apply: (workspace) =>
      addresses.set(removeVariable(removeVariable(workspace, 'ELASTICSEARCH_HOST'), 'ELASTICSEARCH_PORT'), address),
  };
}

function judgeVariable(scene: Scene, variable: Assignment, maySuggest: boolean): UnreadName | undefined {
  const { catalog, workspace } = scene;
  const { name, origin } = variable;
  const { byVariable, byDeadVariable } = settingsByOtherName(catalog);
  const finding = (
    id: UnreadName['id'],
    message: string,
    target?: Setting,
    mend = moveVariable(scene, variable, target),
  ): UnreadName => ({
    id,
    message,
    ...origin,
    subjects: [name, name.trim(), ...(target ? namesOfSetting(scene, target.key) : []), ...namesElsewhere(name)],
    mend,
  });

  const owner = byVariable.get(name);
  if (owner) return overruled(scene, variable, owner);
  if (variable.usedByOthers) return undefined;
  const missed = byDeadVariable.get(name);
  if (missed)
    return finding(
      'dead-variable',
      `A typo in the defaults file of Unomi ${workspace.release} keeps it from reading ${name}. The setting ${missed.key} works.`,
      missed,
    );
  if (OLD_IMAGE.test(name)) {
    const message = `Only images before 1.5.0 read ${name}. Use UNOMI_ELASTICSEARCH_ADDRESSES, as host:port.`;
    return finding(
      'other-release',
      message,
      catalog.settings.get(`${UNOMI}elasticsearch.addresses`),
      mendOldImage(scene),
    );
  }
  const named = catalog.settings.get(name);
  if (named) {
    const instead = named.variable ? `Its variable is ${named.variable}.` : 'It has no variable.';
    return finding(
      'unknown-variable',
      `${name} is a setting’s key, which does nothing as a variable. ${instead}`,
      named,
    );
  }
  const when = whenItExists(name, workspace.release);
  if (when) {
    const counterpart = byVariable.get(counterpartOf(name) ?? '');
    const message = `Unomi ${workspace.release} does not read ${name}: it exists ${when}.${counterpart ? ` This release has ${counterpart.variable}.` : ''}`;
    return finding('other-release', message, counterpart);
  }
  const target = maySuggest ? suggestSetting(catalog, name) : undefined;
  const hint = target ? ` Did you mean ${target.variable ?? `the setting ${target.key}`}?` : '';
  const what = name === name.trim() ? name : `“${name}”, with a space in its name`;
  return finding(
    'unknown-variable',
    `Nothing in Unomi ${workspace.release} reads ${what}, so it has no effect.${hint}`,
    target,
  );
}

/** The variables that look meant for Unomi, and that no value reads. */
export function* unreadVariables(scene: Scene): Iterable<UnreadName> {
  const { resolution, catalog } = scene;
  let count = 0;
  for (const variable of resolution.variables.values()) {
    const { name } = variable;
    const isMeant =
      /unomi[_.]/i.test(name) ||
      OLD_IMAGE.test(name) ||
      settingsByOtherName(catalog).byVariable.has(name) ||
      catalog.settings.has(name);
    if (!isMeant || isPreset(variable) || name.endsWith('*') || NOT_SETTINGS.test(name) || isExtraProviderName(name))
      continue;
    if (readersOf(resolution, envName(name)).length > 0 || (scene.since('3.1.0') && NEWER_IMAGE.test(name))) continue;
    const finding = judgeVariable(scene, variable, count < MAX_SUGGESTIONS);
    count += 1;
    if (finding) yield finding;
  }
}
