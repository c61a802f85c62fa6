import { USERS_FILE } from '../catalog/file-names';
import { valueFault } from '../catalog/value-problem';
import { removeFileEntries, setFileEntry } from '../edit/edit-files';
import type { EditResult } from '../edit/edit-result';
import { mendSetting } from '../edit/mend-setting';
import { resetSetting } from '../edit/reset-setting';
import { removeServiceValues, setServiceValue } from '../edit/set-service-value';
import { spellValue } from '../edit/spell-value';
import { valuesIn } from '../resolve/receivers';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import { findSecrets } from '../secrets/find-secrets';
import { MASK } from '../secrets/mask';
import { findFile, putFile, removeFile } from '../workspace/files';
import type { Inputs, Workspace } from '../workspace/workspace';
import { type ComparedRow, nameOfRow, pidOfRow } from './comparison';

type Named = Pick<ComparedRow, 'kind' | 'pid' | 'key'>;

function copySetting(from: Inputs, to: Workspace, key: string): EditResult {
  const { value, by, source } = valueInForce(resolve(from), key);
  const [theirs, ours] = [from, to].map((side) => resolve(side).catalog.settings.get(key));
  const refuse = (problem: string) => ({ workspace: to, problem });
  if (value === null) return refuse('The value is unknown on the other side.');
  if (by === 'unset') return { workspace: resetSetting(to, key, true) };
  if (theirs && !ours) return refuse(`Unomi ${to.release} has no such setting.`);
  if (ours && !theirs) return refuse(`Unomi ${from.release} does not read it, so its value there means nothing.`);
  const isRefusedHere = ours && theirs && valueFault(ours, value)?.fatal && !valueFault(theirs, value)?.fatal;
  if (theirs?.unit !== ours?.unit || isRefusedHere) {
    return refuse(`Unomi ${from.release} and ${to.release} read this value differently. Upgrade the older side first.`);
  }
  const reset = source === 'default' ? resetSetting(to, key, true) : undefined;
  if (reset && valueInForce(resolve(reset), key).value === value) return { workspace: reset };
  return mendSetting(to, key, value);
}

function copyKey(from: Inputs, to: Workspace, pid: string | undefined, key: string): EditResult {
  const value = valuesIn(resolve(from), pid ?? USERS_FILE)?.get(key)?.value;
  if (value === null) return { workspace: to, problem: 'The value is unknown on the other side.' };
  if (pid !== undefined) {
    return value === undefined
      ? { workspace: removeServiceValues(to, pid, [key]) }
      : setServiceValue(to, pid, key, value);
  }
  if (value === undefined) return { workspace: removeFileEntries(to, USERS_FILE, [key]) };
  return { workspace: setFileEntry(to, USERS_FILE, key, spellValue(value, { rounds: 1, interpolated: false })) };
}

function copyFile(from: Inputs, to: Workspace, name: string): EditResult {
  const file = findFile(from, name);
  if (file?.unknown) return { workspace: to, problem: file.unknown };
  if (!file) return { workspace: removeFile(to, name) };
  return { workspace: putFile(to, { name, text: file.text, encoding: file.encoding, secret: file.secret }) };
}

function copy(from: Inputs, to: Workspace, { kind, pid, key }: Named): EditResult {
  if (key.startsWith(MASK))
    return { workspace: to, problem: 'This line may be a piece of a password. Mend it in its file.' };
  if (kind === 'setting') return copySetting(from, to, key);
  return kind === 'file' ? copyFile(from, to, key) : copyKey(from, to, pid, key);
}

/** Gives `to` the value that `from` has for a row, where `to` now takes it from. After a problem nothing has changed. */
export function copyValue(from: Inputs, to: Workspace, row: Named): EditResult {
  const { workspace, problem } = copy(from, to, row);
  if (problem) return { workspace: to, problem };
  const isSecretIn = (side: Inputs) => findSecrets(side).value(pidOfRow(row), row.key);
  if (row.kind !== 'file' && isSecretIn(from) && !isSecretIn(workspace)) {
    return {
      workspace: to,
      problem: `${nameOfRow(row)} comes from a secret on the other side, and would be plain text here.`,
    };
  }
  return { workspace };
}
