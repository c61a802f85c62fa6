import { DEFAULTS_FILE, isPropertiesFile, pidOf } from '../../catalog/file-names';
import { loadCatalog } from '../../catalog/load-catalog';
import { LEFT_OUT_SECRET } from '../../placeholders/markers';
import { spellEntry } from '../../properties/edit-entries';
import { unescapeJava } from '../../properties/java-escapes';
import { parseProperties, type RawEntry } from '../../properties/parse-properties';
import { keyOf } from '../../properties/read-values';
import type { Secrets } from '../../secrets/find-secrets';
import { holdsLogin } from '../../secrets/holds-secret';
import { maskValue, maskVariable } from '../../secrets/mask';
import { maskFile } from '../../secrets/mask-file';
import type { Assignment } from '../../workspace/assignment';
import type { EtcFile } from '../../workspace/etc-file';
import { valuesOf } from '../../workspace/files';
import type { Inputs } from '../../workspace/workspace';
import { changeAsMeant } from './change-as-meant';

export interface Masking {
  secrets: Secrets;
  /** Told each text that was masked, so that copies of its secret can be looked for elsewhere. */
  hid(original: string, masked: string): void;
}

/** A line copied unchanged from Unomi's own files tells nothing, and nobody could be asked to enter it again. */
function isPublished(release: string, fileName: string, entry: RawEntry): boolean {
  const { files } = loadCatalog(release);
  const shipped = files.get(fileName) ?? (pidOf(fileName) ? [] : files.get(DEFAULTS_FILE));
  const [key, text] = [keyOf(entry), unescapeJava(entry.rawValue)?.trim()];
  return shipped?.some((line) => line.key === key && line.text.trim() === text) ?? false;
}

function maskFileText(file: EtcFile, text: string, release: string, { secrets, hid }: Masking): string {
  const isWhole = secrets.wholeFile(file.name) || !isPropertiesFile(file.name);
  // One unquoted value would make Karaf read all others of a typed file with their quotes.
  const mask = !isWhole && valuesOf(file).typed ? `"${LEFT_OUT_SECRET}"` : LEFT_OUT_SECRET;
  let masked = maskFile({ ...file, text }, secrets, mask);
  if (masked === text) return text;
  if (isWhole) {
    hid(text, masked);
    return masked;
  }
  const originals = parseProperties(text).entries;
  for (const [index, entry] of [...parseProperties(masked).entries.entries()].reverse()) {
    const original = originals[index];
    if (original?.rawKey !== entry.rawKey || original.rawValue === entry.rawValue) continue;
    if (isPublished(release, file.name, original)) {
      masked = masked.slice(0, entry.start) + spellEntry(masked, entry, original.rawValue) + masked.slice(entry.end);
    } else hid(original.rawValue, entry.rawValue);
  }
  return masked;
}

function maskEtcFile(file: EtcFile, release: string, masking: Masking): EtcFile {
  const mask = (text: string) => maskFileText(file, text, release, masking);
  const { misread } = file;
  return {
    ...file,
    text: mask(file.text),
    ...(misread && { misread: { ...misread, text: changeAsMeant(misread.text, mask) } }),
  };
}

function maskAssignment(assignment: Assignment, mask: (text: string) => string, { hid }: Masking): Assignment {
  const hide = (text: string) => {
    const masked = assignment.secret ? maskValue(text, LEFT_OUT_SECRET) : mask(text);
    if (masked !== text) hid(text, masked);
    return masked;
  };
  const { gaps: _, ...rest } = assignment;
  const { value, unknown, misread } = rest;
  const hidden = value && hide(value);
  return {
    // Gaps tell a secret's length, and their names may be pieces of it.
    ...(hidden === value ? assignment : rest),
    value: hidden,
    ...(unknown?.partial && { unknown: { ...unknown, partial: hide(unknown.partial) } }),
    ...(misread?.value && { misread: { ...misread, value: hide(misread.value) } }),
  };
}

export function maskVariables(variables: readonly Assignment[], masking: Masking): Assignment[] {
  return variables.map((variable) => {
    const mask = (text: string) => {
      const masked = maskVariable(variable.name, text, masking.secrets, LEFT_OUT_SECRET);
      // The judge sees only known values, and not a login in a partial one or outside a -D option.
      return holdsLogin(masked) ? LEFT_OUT_SECRET : masked;
    };
    return maskAssignment(variable, mask, masking);
  });
}

/** Puts the marker wherever the judge finds a secret in the files, the variables and the `-D` options. */
export function maskInputs<Holder extends Inputs>(inputs: Holder, masking: Masking): Holder {
  const maskOption = (option: Assignment) => (text: string) =>
    masking.secrets.setting(option.name) || holdsLogin(text) ? LEFT_OUT_SECRET : text;
  return {
    ...inputs,
    files: inputs.files.map((file) => maskEtcFile(file, inputs.release, masking)),
    variables: maskVariables(inputs.variables, masking),
    systemProperties: inputs.systemProperties.map((option) => maskAssignment(option, maskOption(option), masking)),
  };
}
