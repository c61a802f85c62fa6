import { ShownValue } from './shown-value';
import { Table } from './table';

interface NameValueTableProps {
  label: string;
  /** Of the names' column. */
  heading: string;
  rows: readonly (readonly [name: string, value: string | null])[];
}

/** On a phone each value stands below its name. */
export function NameValueTable({ label, heading, rows }: NameValueTableProps) {
  return (
    <Table label={label}>
      <thead className="max-sm:sr-only">
        <tr>
          <th className="w-3/5">{heading}</th>
          <th>Value</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, value]) => (
          <tr key={name} className="max-sm:grid max-sm:grid-cols-1">
            <th scope="row" className="py-1! max-sm:pb-0! max-sm:text-muted">
              <code>{name}</code>
            </th>
            <td className="py-1!">
              <ShownValue value={value} />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
