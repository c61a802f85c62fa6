import { Badge } from '@/components/ui/badge';

import { ShownValue } from '@/components/ui/shown-value';
import { Table } from '@/components/ui/table';
import { useFirstRows } from '@/components/ui/use-first-rows';
import type { Row } from './effective-rows';
import { SourceBadge } from './source-badge';

interface ValueTableProps {
  label: string;
  heading: string;
  rows: readonly Row[];
  onTrace(row: Row): void;
}

export function ValueTable({ label, heading, rows, onTrace }: ValueTableProps) {
  const { shown, showAllButton } = useFirstRows(rows);
  return (
    <>
      <Table label={label}>
        <thead className="max-sm:sr-only">
          <tr>
            <th className="w-[48%]">{heading}</th>
            <th>Value</th>
            <th className="w-48">Source</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr key={row.key} className="relative hover:bg-hover/50 max-sm:grid max-sm:grid-cols-[minmax(0,1fr)_auto]">
              <td className="max-sm:col-span-2">
                <button
                  type="button"
                  aria-haspopup="dialog"
                  className="min-h-6 text-left font-mono text-xs wrap-anywhere after:absolute after:inset-0"
                  onClick={() => onTrace(row)}
                >
                  {row.key || '(empty key)'}
                </button>
                {row.label && <span className="block text-xs text-muted">{row.label}</span>}
              </td>
              <td className="max-sm:pt-0!">
                <ShownValue value={row.value} />
                {row.instead && (
                  <span className="block text-xs text-warning">
                    Unomi uses <ShownValue value={row.instead.value} />
                  </span>
                )}
              </td>
              <td className="max-sm:pt-0!">
                <span className="flex flex-wrap gap-1">
                  <SourceBadge source={row.source} />
                  {row.hasProblem && <Badge tone="warning">Problem</Badge>}
                </span>
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
      {showAllButton}
    </>
  );
}
