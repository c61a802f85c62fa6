import { useMemo } from 'react';
import { countOf } from '@/components/ui/count-of';
import { Disclosure } from '@/components/ui/disclosure';
import { NameValueTable } from '@/components/ui/name-value-table';
import { describeEffective, type Effective, type EffectiveValue } from '@/lib/export/effective';
import { defaultsOf } from '@/lib/resolve/defaults-of';
import { resolve } from '@/lib/resolve/resolve';
import type { Workspace } from '@/lib/workspace/workspace';

const MAX_ROWS = 200;

/** The values that the operator's `.cfg` files state themselves, such as a second provider, and that are no defaults. */
function serviceLines(workspace: Workspace, { services }: Effective): [string, EffectiveValue][] {
  const shipped = defaultsOf(workspace).services;
  return [...resolve(workspace).services].flatMap(([pid, values]) =>
    [...values.values()].flatMap(({ key, value, steps, winner }): [string, EffectiveValue][] => {
      const isOwn =
        winner.layer === 'operator-file' && steps.length === 0 && value !== shipped.get(pid)?.get(key)?.value;
      const shown = isOwn && services[pid]?.[key];
      return shown ? [[`${pid}: ${key}`, shown]] : [];
    }),
  );
}

/** The settings that would not come from the defaults, with secrets masked. */
export function ImportedValues({ workspace }: { workspace: Workspace }) {
  const settings = useMemo(() => {
    const effective = describeEffective(workspace, false);
    return [...Object.entries(effective.settings), ...serviceLines(workspace, effective)];
  }, [workspace]);
  const rows = settings.filter(([, { source, value }]) => source !== 'default' && value !== null);
  const unknown = settings.filter(([, { value }]) => value === null).length;
  const hint = `${countOf(rows.length, 'setting')} set${unknown > 0 ? `, ${unknown} unknown` : ''}`;
  return (
    <Disclosure summary="Values" hint={hint} openWhen={rows.length > 0 && rows.length <= 12}>
      {rows.length === 0 ? (
        <p className="pl-5 text-muted">No setting is known to differ from the defaults.</p>
      ) : (
        <NameValueTable
          label="Values after the import"
          heading="Setting"
          rows={rows.slice(0, MAX_ROWS).map(([key, { value }]) => [key, value])}
        />
      )}
      {rows.length > MAX_ROWS && (
        <p className="pt-1 text-muted">And {countOf(rows.length - MAX_ROWS, 'more', 'more')}.</p>
      )}
    </Disclosure>
  );
}
