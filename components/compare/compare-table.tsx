import { ArrowLeft, ArrowRight } from 'lucide-react';

import { Badge } from '@/components/ui/badge';
import { IconButton } from '@/components/ui/button';
import { ShownValue } from '@/components/ui/shown-value';
import { Table } from '@/components/ui/table';
import { useFirstRows } from '@/components/ui/use-first-rows';
import { type ComparedRow, nameOfRow, type Side } from '@/lib/compare/comparison';
import { SOURCE_LABELS } from '@/lib/trace/trace-value';

function SideCell({ row, side, heading }: { row: ComparedRow; side?: Side; heading: string }) {
  const isHidden = row.secret && side?.value !== null;
  const facts = side && [side.meaning, side.value === null ? side.unknown : SOURCE_LABELS[side.source]];
  return (
    <td className="max-sm:py-1!">
      <span className="block truncate text-xs text-muted sm:hidden">{heading}</span>
      {!side && <span className="text-muted italic">not set</span>}
      {side && isHidden && <span className="text-muted italic">{row.kind === 'file' ? 'a file' : 'secret'}</span>}
      {side && !isHidden && <ShownValue value={side.value} />}
      {facts && <span className="block text-xs text-muted wrap-anywhere">{facts.filter(Boolean).join(' · ')}</span>}
    </td>
  );
}

interface CompareTableProps {
  rows: readonly ComparedRow[];
  otherName: string;
  onTake(row: ComparedRow): void;
  /** Absent where the other side cannot be changed. */
  onGive?(row: ComparedRow): void;
}

function Row({ row, otherName, onTake, onGive }: Omit<CompareTableProps, 'rows'> & { row: ComparedRow }) {
  const name = nameOfRow(row);
  const canCopy = (side?: Side) => row.verdict !== 'same' && side?.value !== null;
  return (
    <tr className="max-sm:grid max-sm:grid-cols-[minmax(0,1fr)_minmax(0,1fr)_auto]">
      <th scope="row" className="max-sm:col-span-3 max-sm:pb-0!">
        <span className="flex flex-wrap items-center gap-x-2">
          {row.label && <span className="font-medium">{row.label}</span>}
          {row.verdict === 'unknown' && <Badge tone="warning">Unknown</Badge>}
          {row.verdict === 'different' && row.secret && <Badge tone="info">Different</Badge>}
          {row.verdict === 'same' && <Badge>Same</Badge>}
        </span>
        <code className={row.label ? 'text-xs text-muted wrap-anywhere' : 'text-xs wrap-anywhere'}>{name}</code>
      </th>
      <SideCell row={row} side={row.left} heading="This workspace" />
      <SideCell row={row} side={row.right} heading={otherName} />
      <td className="max-sm:pl-0!">
        <span className="flex justify-end gap-1 max-sm:flex-col">
          {canCopy(row.right) && (
            <IconButton
              icon={ArrowLeft}
              variant="secondary"
              label={`Copy ${row.label ?? name} to this workspace`}
              onClick={() => onTake(row)}
            />
          )}
          {onGive && canCopy(row.left) && (
            <IconButton
              icon={ArrowRight}
              variant="secondary"
              label={`Copy ${row.label ?? name} to ${otherName}`}
              onClick={() => onGive(row)}
            />
          )}
        </span>
      </td>
    </tr>
  );
}

export function CompareTable({ rows, ...props }: CompareTableProps) {
  const { shown, showAllButton } = useFirstRows(rows);
  return (
    <>
      <Table label="Values">
        <thead className="max-sm:sr-only">
          <tr>
            <th className="w-[42%]">Setting</th>
            <th className="w-[25%]">This workspace</th>
            <th className="w-[25%] wrap-anywhere">{props.otherName}</th>
            <th className="text-right">Copy</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <Row key={`${row.kind} ${nameOfRow(row)}`} row={row} {...props} />
          ))}
        </tbody>
      </Table>
      {showAllButton}
    </>
  );
}
