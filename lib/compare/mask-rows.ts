import { holdsMisplacedKey, keyMayBeSecret } from '../checks/misplaced-secrets';
import { valuesIn } from '../resolve/receivers';
import type { Resolution } from '../resolve/resolution';
import { MASK } from '../secrets/mask';
import { placeText } from '../workspace/place-text';
import { type ComparedRow, pidOfRow, type Side } from './comparison';

const masked = (side: Side | undefined): Side | undefined =>
  side && side.value !== null ? { ...side, value: MASK } : side;

/** Where a row's line stands, if its key may hold a secret. A key that one side uses as a name is one. */
function placeOfSecretKey(row: ComparedRow, sides: readonly Resolution[]): string | undefined {
  const pid = pidOfRow(row);
  const lines = (row.kind === 'file' ? [] : sides).flatMap((resolution) => {
    const value = valuesIn(resolution, pid)?.get(row.key);
    return value ? [{ value, mayBeSecret: keyMayBeSecret(resolution, { pid, value }) }] : [];
  });
  return lines[0] && lines.every(({ mayBeSecret }) => mayBeSecret) ? placeText(lines[0].value.winner) : undefined;
}

/** Marks the rows that a slip may have put a secret into, and masks all secret rows unless they were asked for. */
export function maskRows(
  rows: readonly ComparedRow[],
  sides: readonly Resolution[],
  showSecrets: boolean,
): ComparedRow[] {
  let maskedKeys = 0;
  return rows.map((row) => {
    const { left, right } = row;
    const place = placeOfSecretKey(row, sides);
    const holdsKey = sides.some(
      (side) => holdsMisplacedKey(side, left?.value) || holdsMisplacedKey(side, right?.value),
    );
    if (!row.secret && !holdsKey && place === undefined) return row;
    if (showSecrets) return { ...row, secret: true };
    // The number tells apart the two sides' lines in one place.
    const name = place !== undefined && { key: `${MASK} #${++maskedKeys} (${place})`, label: undefined };
    return { ...row, ...name, secret: true, left: masked(left), right: masked(right) };
  });
}
