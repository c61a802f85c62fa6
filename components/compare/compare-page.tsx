'use client';

import { Equal, SearchX } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Checkbox, Select, TextInput } from '@/components/ui/inputs';
import { Notice } from '@/components/ui/notice';
import { EmptyState, Page } from '@/components/ui/page';
import { updateOtherWorkspace } from '@/components/workspace/other-workspaces';
import { editWorkspace } from '@/components/workspace/store';
import { useWorkspace } from '@/components/workspace/use-workspace';
import { compareWorkspaces } from '@/lib/compare/compare-workspaces';
import { type ComparedRow, nameOfRow, type Verdict } from '@/lib/compare/comparison';
import { copyValue } from '@/lib/compare/copy-value';
import type { Inputs, Workspace } from '@/lib/workspace/workspace';
import { CompareTable } from './compare-table';
import { useCounterparts } from './use-counterparts';

interface Destination {
  name: string;
  workspace: Workspace;
  put(workspace: Workspace): void;
}

interface Outcome {
  text: string;
  /** Absent where the copy was refused. */
  done?: { destination: Destination; result: Workspace };
}

function matches(row: ComparedRow, query: string): boolean {
  const values = row.secret ? [] : [row.left?.value, row.right?.value];
  return [nameOfRow(row), row.label, ...values].some((text) => text?.toLowerCase().includes(query));
}

function copyAcross(from: Inputs, destination: Destination, row: ComparedRow): Outcome {
  const name = row.label ?? nameOfRow(row);
  const { workspace: result, problem } = copyValue(from, destination.workspace, row);
  if (problem) return { text: `${name} was not copied. ${problem}` };
  destination.put(result);
  return { text: `Copied ${name} to ${destination.name}.`, done: { destination, result } };
}

export function ComparePage() {
  const workspace = useWorkspace();
  const counterparts = useCounterparts(workspace);
  const [chosen, setChosen] = useState<string>();
  const [query, setQuery] = useState('');
  const [showSame, setShowSame] = useState(false);
  const [outcome, setOutcome] = useState<Outcome>();
  const status = useRef<HTMLParagraphElement>(null);
  const { id, name, inputs, stored } = counterparts.find((other) => other.id === chosen) ?? counterparts[0];
  const all = useMemo(() => compareWorkspaces(workspace, inputs), [workspace, inputs]);
  const listed = all.filter(({ verdict }) => showSame || verdict !== 'same');
  const rows = listed.filter((row) => matches(row, query.trim().toLowerCase()));
  const count = (verdict: Verdict) => all.filter((row) => row.verdict === verdict).length;

  const here: Destination = { name: 'this workspace', workspace, put: (next) => editWorkspace(() => next) };
  const there: Destination | undefined = stored && {
    ...stored,
    put: (next) => updateOtherWorkspace(stored.id, () => next),
  };
  const report = (next?: Outcome) => {
    setOutcome(next);
    // The row goes once its values agree, and the focus must not go with it.
    if (!next || next.done) status.current?.focus({ preventScroll: true });
  };
  const { done } = outcome ?? {};
  const isStale = done !== undefined && done.result !== workspace && done.result !== inputs;
  const undoCopy = () => {
    done?.destination.put(done.destination.workspace);
    report();
  };

  return (
    <Page
      wide
      title="Compare"
      description="The values that Unomi uses on each side, wherever they were set. Secrets show only as same or different."
    >
      <div className="flex flex-col gap-3">
        <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
          <span className="flex max-w-full min-w-0 items-center gap-2">
            <label htmlFor="counterpart" className="flex-none font-medium">
              Compare with
            </label>
            <Select id="counterpart" value={id} onChange={({ target }) => setChosen(target.value)}>
              {counterparts.map((other) => (
                <option key={other.id} value={other.id}>
                  {other.name}
                </option>
              ))}
            </Select>
          </span>
          <div className="min-w-0 flex-1 basis-48 sm:max-w-xs">
            <TextInput
              type="search"
              aria-label="Search values"
              placeholder="Key, label or value"
              value={query}
              onChange={({ target }) => setQuery(target.value)}
            />
          </div>
          <Checkbox
            label="Show equal values"
            checked={showSame}
            onChange={({ target }) => setShowSame(target.checked)}
          />
        </div>
        <p ref={status} tabIndex={-1} role="status" className="text-xs text-muted outline-none">
          {count('different')} different, {count('unknown')} unknown, {count('same')} the same.
          {inputs.release !== workspace.release &&
            ` This side is Unomi ${workspace.release}, the other ${inputs.release}.`}
        </p>
        {outcome && !isStale && (
          <Notice
            role="alert"
            className="sticky top-14 z-10"
            tone={done ? 'success' : 'error'}
            actions={
              <Button size="sm" onClick={done ? undoCopy : () => report()}>
                {done ? 'Undo the copy' : 'Dismiss'}
              </Button>
            }
          >
            {outcome.text}
          </Notice>
        )}
        {listed.length === 0 && (
          <EmptyState
            icon={Equal}
            title="No differences"
            description={
              counterparts.length === 1
                ? 'Import files or make a second workspace, and it can be chosen here.'
                : 'Unomi gets the same values from both.'
            }
          />
        )}
        {listed.length > 0 && rows.length === 0 && <EmptyState icon={SearchX} title="No value matches" />}
        {rows.length > 0 && (
          <CompareTable
            rows={rows}
            otherName={name}
            onTake={(row) => report(copyAcross(inputs, here, row))}
            onGive={there && ((row) => report(copyAcross(workspace, there, row)))}
          />
        )}
      </div>
    </Page>
  );
}
