import { Table } from '@/components/ui/table';
import { type Access, accessOf, type FirewallPlan } from '@/lib/perimeter/plan-firewall';
import { AUDIENCE_LABELS } from '@/lib/perimeter/read-audiences';
import { AUDIENCES, describePorts, gateKey } from './describe-gate';

const CELLS: Record<Access, { text: string; className: string }> = {
  open: { text: 'Yes', className: 'font-semibold text-success' },
  unlisted: { text: 'If listed', className: 'text-xs' },
  closed: { text: 'No', className: 'text-muted' },
};

const OUT_OF_REACH = {
  loopback: 'Open on loopback only, so only this host reaches it.',
  'not published': 'Not published, so only the container’s network reaches it.',
  'on another host': 'Not in these rules. Where it runs, admit only Unomi’s nodes and its own.',
};

export function AccessTable({ plan }: { plan: FirewallPlan }) {
  return (
    <Table label="Who may reach which port">
      <thead className="align-bottom">
        <tr>
          <th scope="col">Port</th>
          {AUDIENCES.map((audience) => (
            <th key={audience} scope="col" className="px-2!">
              <span className="inline-block max-sm:rotate-180 max-sm:whitespace-nowrap max-sm:[writing-mode:vertical-rl]">
                {AUDIENCE_LABELS[audience]}
              </span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {plan.gates.map((gate) => (
          <tr key={gateKey(gate)}>
            <th scope="row">
              <span className="sm:whitespace-nowrap">{gate.label}</span>{' '}
              <code className="block text-xs text-muted">{describePorts(gate)}</code>
            </th>
            {gate.absence || gate.isLoopbackOnly ? (
              <td colSpan={AUDIENCES.length} className="px-2! text-muted">
                {OUT_OF_REACH[gate.absence ?? 'loopback']}
              </td>
            ) : (
              AUDIENCES.map((audience) => {
                const { text, className } = CELLS[accessOf(plan, gate, audience)];
                return (
                  <td key={audience} className="px-2! max-sm:pr-0! max-sm:last:pr-1! sm:whitespace-nowrap">
                    <span className={className}>{text}</span>
                  </td>
                );
              })
            )}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
