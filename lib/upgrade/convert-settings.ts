import type { Setting } from '../catalog/catalog';
import { referencedNames, variableNamedBy } from '../placeholders/referenced-names';
import { readersOf } from '../resolve/receivers';
import { resolve } from '../resolve/resolve';
import { type Conversion, type Converter, findConverter } from './convert-value';
import type { Draft } from './draft';
import { rewritePlace, setAllAside } from './edit-place';
import { findPlaces, type Place, variablePlace } from './places';
import { type Handover, predecessorOf } from './successions';

/** Converts a literal, or the innermost fallback of `${name:-fallback}`. Other placeholders stay as they are. */
function convertText(text: string, converter: Converter): Conversion {
  const [, head, fallback = ''] = /^(\$\{[^{}$]+?:-)(.*)\}\s*$/s.exec(text) ?? [];
  if (head === undefined) return text.includes('${') ? { exact: text } : converter.convert(text);
  const { exact, nearest } = convertText(fallback, converter);
  if (exact !== undefined) return { exact: `${head}${exact}}` };
  return nearest === undefined ? {} : { nearest: `${head}${nearest}}` };
}

/** The setting's places, and the operator's own variables that feed it and nothing else. */
function placesToConvert({ workspace }: Draft, setting: Setting): Place[] {
  const places = findPlaces(workspace, setting);
  const isOurs = (pid: string | undefined, key: string) =>
    pid === undefined ? key === setting.key : setting.readers.some((one) => one.pid === pid && one.key === key);
  const feeders = places
    .flatMap(({ value }) => referencedNames(value ?? ''))
    .filter((name) => readersOf(resolve(workspace), name).every(({ pid, value }) => isOurs(pid, value.key)))
    .flatMap((name) => variableNamedBy(name) ?? [])
    .filter((name) => name !== setting.variable);
  return [...places, ...[...new Set(feeders)].flatMap((name) => variablePlace(workspace, name))];
}

/** Only the text that has no equal leaves: a line that reads a variable goes on reading it. */
function putAside(draft: Draft, setting: Setting, place: Place): Place[] {
  const kept = setAllAside(draft, [place]);
  const head = /^\$\{env:\w+:-/.exec(place.value ?? '')?.[0];
  if (head === undefined || place.kind === 'variable') return kept;
  const value = `${head}${draft.newDefault(setting.key)}}`;
  draft.workspace = rewritePlace(draft.workspace, place, value);
  return [...kept, { ...place, value }];
}

function convertSetting(draft: Draft, source: Setting, setting: Setting, converter: Converter): void {
  const { key } = setting;
  const conversions = placesToConvert(draft, setting)
    .filter(({ fixed }) => !fixed)
    .map((place) => ({ place, ...convertText(place.value ?? '', converter) }));
  const rewrite = (place: Place, value: string): Place => {
    draft.workspace = rewritePlace(draft.workspace, place, value);
    return { ...place, value };
  };

  const exact = conversions.filter(({ place, exact: text }) => text !== undefined && text !== place.value);
  if (exact.length > 0) {
    const after = exact.map(({ place, exact: text = '' }) => rewrite(place, text));
    const before = exact.map(({ place }) => place);
    draft.record({ kind: 'converted', key, oldKey: source.key, message: converter.rule, before, after });
  }

  const inexact = conversions.filter(({ exact: text }) => text === undefined);
  if (inexact.length === 0) return;
  const canRound = inexact.every(({ nearest }) => nearest !== undefined);
  const rounds = canRound && draft.accepts(key);
  const after = inexact.flatMap(({ place, nearest = '' }) =>
    rounds ? rewrite(place, nearest) : putAside(draft, setting, place),
  );
  const oldValue = draft.oldValue(source.key);
  const wasInForce = oldValue !== null && converter.convert(oldValue).exact === undefined;
  if (wasInForce) draft.settled.add(key);
  const shipped = draft.newDefault(key);
  const instead =
    draft.newValue(key) === shipped ? `the default of ${shipped} ${setting.unit}` : 'the value that it overruled';
  const fallsBack = `so it was set aside. ${wasInForce ? `Until you choose another, ${instead} applies` : 'It was not in force'}`;
  draft.record({
    kind: 'unconverted',
    key,
    oldKey: source.key,
    message: `${converter.rule} This value has no exact equal, ${rounds ? 'and was rounded as you chose' : fallsBack}.`,
    before: inexact.map(({ place }) => place),
    after,
    needsDecision: true,
    alternative: canRound ? `Round it to whole ${setting.unit}` : undefined,
  });
}

/** Rewrites each value whose syntax changes, in every place that holds one. */
export function convertSettings(draft: Draft, handovers: readonly Handover[]): void {
  for (const setting of draft.catalog.settings.values()) {
    const source = predecessorOf(draft, handovers, setting.key);
    const converter = source && findConverter(source, setting);
    if (converter) convertSetting(draft, source, setting, converter);
  }
}
