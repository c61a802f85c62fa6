import { isPropertiesFile } from '../../catalog/file-names';
import { LEFT_OUT_SECRET } from '../../placeholders/markers';
import { parseProperties } from '../../properties/parse-properties';
import { keyOf } from '../../properties/read-values';
import { memoize } from '../../remember/memoize';
import { splitOptions } from '../../resolve/jvm-options';
import { resolve } from '../../resolve/resolve';
import type { Assignment } from '../../workspace/assignment';
import type { EtcFile } from '../../workspace/etc-file';
import type { Workspace } from '../../workspace/workspace';
import { isRemark, mapTexts, type Path } from './map-texts';
import { entrySpelling, optionSpelling, type Spelling, settingFedBy, variableSpelling, verbatim } from './spell-secret';

interface Place {
  /** The key, variable or file that lacks it. */
  name: string;
  /** Such as "users.properties" or "-D option in KARAF_OPTS". */
  where: string;
  /** The setting that it is, or feeds. */
  key?: string;
  /** The text around it, with "…" in its place, where it is only a part of a value. */
  within?: string;
  isWholeFile?: boolean;
  spell: Spelling;
}

export interface MissingSecret extends Place {
  /** Stays the same while other parts of the workspace change. */
  id: string;
}

const within = (text: string) => (text === LEFT_OUT_SECRET ? undefined : text.replaceAll(LEFT_OUT_SECRET, '…'));
const entriesOf = memoize(({ text }: EtcFile) => {
  const { entries, dangling } = parseProperties(text);
  return dangling ? [...entries, dangling] : entries;
});

function placeInFile(workspace: Workspace, file: EtcFile, offset: number): Place {
  if (file.text === LEFT_OUT_SECRET)
    return { name: file.name, where: 'the whole file', isWholeFile: true, spell: verbatim };
  const entry = entriesOf(file).find(({ end }) => offset < end);
  if (!entry || offset < entry.start + (entry.head?.length ?? 0) || !isPropertiesFile(file.name)) {
    const line = file.text.slice(0, offset).split('\n').length;
    return { name: `Line ${line}`, where: file.name, spell: verbatim };
  }
  const key = keyOf(entry);
  const spell = entrySpelling(resolve(workspace), file, key, file.text.slice(entry.start, offset));
  return { name: key, where: file.name, key, within: within(entry.rawValue), spell };
}

function placeInVariable(workspace: Workspace, { name }: Assignment, text: string, offset: number): Place {
  const resolution = resolve(workspace);
  const option = splitOptions(text, true).find(({ end }) => offset < end)?.property;
  if (option) {
    const spell = optionSpelling(resolution, option.name, name);
    return { name: option.name, where: `-D option in ${name}`, key: option.name, within: within(option.value), spell };
  }
  const key = settingFedBy(resolution, name);
  return { name, where: 'variable', key, within: within(text), spell: variableSpelling(resolution, name) };
}

/** Undefined for the imported state, other nodes and remarks: no export writes those, so they stay left out. */
function placeAt(workspace: Workspace, path: Path, text: string, offset: number): Place | undefined {
  if (path[0] === 'imported' || path.includes('otherNodes') || path.includes('misread') || isRemark(path)) return;
  const [list, index] = [path[0], Number(path[1])];
  const [file, variable, option] = [
    workspace.files[index],
    workspace.variables[index],
    workspace.systemProperties[index],
  ];
  if (list === 'files' && file && path[2] === 'text') return placeInFile(workspace, file, offset);
  if (list === 'variables' && variable && path[2] !== 'name') {
    const isWhollyUnknown = variable.value === null && text === LEFT_OUT_SECRET;
    return isWhollyUnknown ? undefined : placeInVariable(workspace, variable, text, offset);
  }
  if (list === 'systemProperties' && option && path[2] === 'value') {
    const spell = optionSpelling(resolve(workspace), option.name);
    return { name: option.name, where: '-D option', key: option.name, within: within(text), spell };
  }
  const [where = '', ...names] = path.filter((part) => typeof part === 'string');
  return { name: names.join('.') || where, where, within: within(text), spell: verbatim };
}

/** Remembered for each part, since this runs on every keystroke and an edit shares nearly all parts. */
const partHoldsMarker = memoize((part: object): boolean => Object.values(part).some(holdsMarker));

function holdsMarker(part: unknown): boolean {
  if (typeof part === 'string') return part.includes(LEFT_OUT_SECRET);
  return typeof part === 'object' && part !== null && partHoldsMarker(part);
}

function replaceMissing(workspace: Workspace, replace: (missing: MissingSecret) => string | undefined): Workspace {
  if (!holdsMarker(workspace)) return workspace;
  const counts = new Map<string, number>();
  const replaceIn = (text: string, path: Path) =>
    text.replaceAll(LEFT_OUT_SECRET, (marker, offset: number) => {
      const place = placeAt(workspace, path, text, offset);
      if (!place) return marker;
      const name = `${place.where}\n${place.name}`;
      counts.set(name, (counts.get(name) ?? 0) + 1);
      return replace({ ...place, id: `${name}\n${counts.get(name)}` }) ?? marker;
    });
  return mapTexts(workspace, replaceIn, holdsMarker);
}

/** The secrets that were left out and that a value or an export depends on. */
export const findMissingSecrets = memoize((workspace: Workspace): readonly MissingSecret[] => {
  const missing: MissingSecret[] = [];
  replaceMissing(workspace, (secret) => void missing.push(secret));
  return missing;
});

/** Puts values, by id, back where they were, so that each arrives as typed. One that its place cannot carry stays missing. */
export function fillSecrets(workspace: Workspace, values: ReadonlyMap<string, string>): Workspace {
  return replaceMissing(workspace, ({ id, spell }) => {
    const value = values.get(id);
    const spelled = value === undefined ? undefined : spell(value);
    return typeof spelled === 'string' ? spelled : undefined;
  });
}
