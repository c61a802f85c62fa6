import type { Setting } from '../catalog/catalog';
import { OVERRIDE_FILE } from '../catalog/file-names';
import { valueFault } from '../catalog/value-problem';
import { setSetting } from '../edit/set-setting';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import { actsAlike, findConverter } from './convert-value';
import type { Draft } from './draft';
import { setAllAside } from './edit-place';
import { pin } from './pin';
import { findPlaces, isUnknownVariable, type Place } from './places';
import { displacesAnother, type Handover, liveSetting, predecessorOf } from './successions';

/** These lists name the classes and languages of the release's own plugins, so an old default would break them. */
const followsTheRelease = ({ section, internal }: Setting) => section === 'scripting' || internal === true;

/** What did nothing so far must not start to act unasked. */
function holdAwakened(draft: Draft, setting: Setting, expected: string, places: readonly Place[]): void {
  const { key } = setting;
  const accepted = draft.accepts(key);
  const kept = accepted ? [] : setAllAside(draft, places);
  const problem = accepted ? undefined : pin(draft, setting, expected);
  const outcome = accepted
    ? 'It takes effect, as you chose.'
    : problem
      ? `It could not be held back: ${problem}`
      : 'It was held back, so that the server acts as before.';
  const what = places.length > 0 ? 'This' : `${setting.variable ?? key}, which the input may set,`;
  draft.record({
    kind: 'awakened',
    key,
    message: `${what} did nothing in ${draft.from}, but ${draft.to} reads it${key.includes('.purge.') ? `, in ${setting.unit}` : ''}. ${outcome}`,
    before: places,
    after: [...kept, ...findPlaces(draft.workspace, setting)],
    needsDecision: true,
    alternative: 'Let it take effect',
  });
}

function holdNewSetting(draft: Draft, setting: Setting): void {
  const { key } = setting;
  const expected = draft.newDefault(key) ?? '';
  const value = draft.newValue(key);
  const places = findPlaces(draft.workspace, setting);
  if (value === null && places.length === 0 && !isUnknownVariable(draft.workspace, setting.variable)) return;
  // A -1 equals the default, but would stay behind as a promise to keep data that the months then break.
  const promisesRetention = key.includes('.purge.') && places.some((place) => place.value !== '');
  if (actsAlike(setting, expected, value) && !promisesRetention) return;
  if (displacesAnother(key) || draft.old.catalog.settings.has(key) || valueFault(setting, value ?? '')?.fatal) {
    holdAwakened(draft, setting, expected, places);
  } else if (places.length > 0) {
    const message = `${draft.from} has no such setting. ${draft.to} reads it, and it stays as you set it.`;
    draft.record({ kind: 'awakened', key, message, before: places });
  }
}

function holdValue(draft: Draft, source: Setting, setting: Setting, expected: string, isDefault: boolean): void {
  const { key } = setting;
  const unheld = { name: key, value: draft.newValue(key), where: `${draft.to}, left alone` };
  const accepted = draft.accepts(key);
  const problem = accepted ? undefined : pin(draft, setting, expected);
  const cause = isDefault ? 'The default changes.' : `As it was written, ${draft.to} would get another value.`;
  const outcome = accepted
    ? 'The new value applies, as you chose.'
    : problem
      ? `The old value could not be kept: ${problem}`
      : 'The old value is now set, so that the server acts as before.';
  draft.record({
    kind: isDefault ? 'default' : 'converted',
    key,
    oldKey: source.key,
    message: `${cause} ${outcome}`,
    before: [{ name: source.key, value: draft.oldValue(source.key), where: `in force in ${draft.from}` }],
    after: accepted || problem ? [unheld] : findPlaces(draft.workspace, setting),
    needsDecision: problem !== undefined,
    alternative: isDefault ? `Take the new default, ${draft.newDefault(key)}` : undefined,
  });
}

/** Nothing can be compared, so this goes by what the two catalogues say alone. */
function holdUnknown(draft: Draft, source: Setting, setting: Setting, oldDefault: string): void {
  const { key, variable } = setting;
  const { by, unknown = '' } = valueInForce(draft.old, source.key);
  const places = findPlaces(draft.workspace, setting);
  const converter = findConverter(source, setting);
  if (by === 'dropped') {
    if (source.key === key || places.length === 0) return;
    holdAwakened(draft, setting, draft.newDefault(key) ?? '', places);
  } else if (converter || findPlaces(draft.workspace, source).some(({ fixed }) => fixed && source.key !== key)) {
    const rule = converter?.rule ?? `${source.key} is now ${key}.`;
    const message = `${rule} The value is unknown, so it was not converted: do that by hand before you start ${draft.to}. ${unknown}`;
    draft.record({ kind: 'unconverted', key, oldKey: source.key, message, before: places, needsDecision: true });
  } else if (
    variable &&
    !followsTheRelease(setting) &&
    !actsAlike(setting, oldDefault, draft.newDefault(key)) &&
    resolve(draft.workspace).settings.get(key)?.winner.layer === 'defaults'
  ) {
    const edit = setSetting(draft.workspace, key, oldDefault, { mode: 'variable', variable });
    if (edit.workspace === draft.workspace) return;
    draft.workspace = edit.workspace;
    const message = `The default changes. ${OVERRIDE_FILE} keeps the old one, for the case that ${variable} is not set.`;
    draft.record({ kind: 'default', key, message, after: findPlaces(draft.workspace, setting) });
  }
}

function holdSetting(draft: Draft, source: Setting, setting: Setting): void {
  const { key } = setting;
  const converter = findConverter(source, setting);
  const convert = (text: string | null) => (text === null || !converter ? text : converter.convert(text).exact);
  const oldValue = draft.oldValue(source.key);
  const oldDefault = draft.oldDefault(source.key);
  const newDefault = draft.newDefault(key);
  const [expected, actual] = [convert(oldValue), draft.newValue(key)];
  const isDefault = oldValue === oldDefault && actual === newDefault;

  if (expected === null) {
    holdUnknown(draft, source, setting, convert(oldDefault) ?? '');
  } else if (expected === undefined) {
    const message = `${converter?.rule} The value in force has no exact equal and comes through a placeholder, so it was left as it is. Change it before you start ${draft.to}.`;
    draft.record({
      kind: 'unconverted',
      key,
      message,
      before: findPlaces(draft.workspace, setting),
      needsDecision: true,
    });
  } else if (actsAlike(setting, expected, actual) || (isDefault && followsTheRelease(setting))) {
    if (!isDefault || oldDefault === newDefault) return;
    const message = actsAlike(setting, expected, actual)
      ? 'The default is written differently, and does the same.'
      : 'The default follows what the release’s own plugins need, so the new one applies.';
    const before = [{ name: source.key, value: oldDefault, where: 'default' }];
    draft.record({
      kind: 'default',
      key,
      message,
      before,
      after: [{ name: key, value: newDefault, where: 'default' }],
    });
  } else {
    const places = findPlaces(draft.workspace, setting);
    const isUnmoved = source.key !== key && findPlaces(draft.source, source).length === 0;
    const wakesVariable = source.key === key && source.variable !== setting.variable;
    const awakened = places.filter(({ kind }) => isUnmoved || (wakesVariable && kind === 'variable'));
    const mayWake = wakesVariable && isUnknownVariable(draft.workspace, setting.variable);
    if (awakened.length > 0 || mayWake) holdAwakened(draft, setting, expected, awakened);
    else holdValue(draft, source, setting, expected, isDefault);
  }
}

/** Compares what each setting's reader gets in the two releases, and keeps it the same wherever that still differs. */
export function holdBehaviour(draft: Draft, handovers: readonly Handover[]): void {
  for (const setting of draft.catalog.settings.values()) {
    if (draft.settled.has(setting.key) || !liveSetting(draft.catalog, setting.key)) continue;
    const source = predecessorOf(draft, handovers, setting.key);
    if (source) holdSetting(draft, source, setting);
    else holdNewSetting(draft, setting);
  }
}
