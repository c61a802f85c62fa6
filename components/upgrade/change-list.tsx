import { SettingLink } from '@/components/fields/setting-link';
import { Badge } from '@/components/ui/badge';
import { Checkbox } from '@/components/ui/inputs';
import { ShownValue } from '@/components/ui/shown-value';
import { useSelected } from '@/components/workspace/use-workspace';
import { KIND_LABELS, type UpgradeChange, type Written } from '@/lib/upgrade/upgrade-change';
import { catalogOf } from '@/lib/workspace/catalog-of';

function WrittenLines({ term, lines, showsPlaces }: { term: string; lines: readonly Written[]; showsPlaces: boolean }) {
  if (lines.length === 0) return null;
  return (
    <>
      <dt className="text-xs leading-5 text-muted">{term}</dt>
      <dd className="min-w-0 text-xs leading-5">
        {lines.map(({ name, value, where }) => (
          <p key={`${where}\n${name}`} className="flex flex-wrap justify-between gap-x-4 wrap-anywhere">
            <span className="min-w-0">
              <code>{name}=</code>
              <span className="font-semibold">
                <ShownValue value={value} />
              </span>
            </span>
            {showsPlaces && <span className="text-muted">{where}</span>}
          </p>
        ))}
      </dd>
    </>
  );
}

export interface Choosing {
  /** Absent once the upgrade is applied. */
  onAccept?(key: string, isAccepted: boolean): void;
}

function Change({ change, onAccept }: Choosing & { change: UpgradeChange }) {
  const { kind, key, label, message, before, after, needsDecision, alternative } = change;
  const places = [...new Set([...before, ...after].map(({ where }) => where))];
  const hasField = useSelected((workspace) => catalogOf(workspace).settings.has(key));
  return (
    <li className="flex flex-col gap-1.5 py-3 first:pt-0 last:pb-0">
      <div className="flex flex-wrap items-center gap-x-2">
        <h3 className="min-w-0 font-semibold wrap-anywhere">
          {hasField && !onAccept ? <SettingLink settingKey={key}>{label}</SettingLink> : label}
        </h3>
        <Badge tone={needsDecision ? 'warning' : 'neutral'}>{KIND_LABELS[kind]}</Badge>
        {places.length === 1 && places[0] !== 'default' && (
          <span className="min-w-0 text-xs text-muted wrap-anywhere sm:ml-auto">{places[0]}</span>
        )}
      </div>
      <p className="text-muted wrap-anywhere">{message}</p>
      {places.length > 0 && (
        <dl className="grid grid-cols-[2.75rem_minmax(0,1fr)] gap-x-2 gap-y-0.5 rounded-md bg-panel px-3 py-2">
          <WrittenLines term={after.length > 0 ? 'Before' : 'Now'} lines={before} showsPlaces={places.length > 1} />
          <WrittenLines term="After" lines={after} showsPlaces={places.length > 1} />
        </dl>
      )}
      {alternative && onAccept && (
        <Checkbox
          label={alternative.label}
          checked={alternative.taken}
          onChange={({ target }) => onAccept(key, target.checked)}
        />
      )}
    </li>
  );
}

/** A choice rewords its message, and its checkbox must keep the focus through that. */
const identityOf = ({ kind, key, alternative, message }: UpgradeChange) =>
  `${kind} ${key} ${alternative ? '' : message}`;

export function ChangeList({ changes, onAccept }: Choosing & { changes: readonly UpgradeChange[] }) {
  return (
    <ul className="flex flex-col divide-y">
      {changes.map((change) => (
        <Change key={identityOf(change)} change={change} onAccept={onAccept} />
      ))}
    </ul>
  );
}
