import { memo, useState } from 'react';
import { SettingLink } from '@/components/fields/setting-link';
import { Badge } from '@/components/ui/badge';
import { RevealButton } from '@/components/ui/reveal-button';
import { useWorkspace } from '@/components/workspace/use-workspace';
import type { Section } from '@/lib/catalog/setting-description';
import type { Source } from '@/lib/resolve/resolution';
import { resolve } from '@/lib/resolve/resolve';
import { valueInForce } from '@/lib/resolve/value-in-force';
import { findSecrets } from '@/lib/secrets/find-secrets';
import { maskValue } from '@/lib/secrets/mask';
import { SOURCE_LABELS } from '@/lib/trace/trace-value';

interface RowProps {
  settingKey: string;
  label: string;
  source: Source;
  /** Empty where `remark` says why there is none. */
  value: string;
  remark: string;
  unit?: string;
  onNavigate?(): void;
}

const Row = memo(function Row({ settingKey, label, source, value, remark, unit, onNavigate }: RowProps) {
  return (
    <li className="px-3 pt-1 pb-1.5">
      <div className="flex items-start justify-between gap-2 text-xs leading-5">
        <SettingLink
          settingKey={settingKey}
          title={settingKey}
          onClick={onNavigate}
          className="min-w-0 py-0.5 text-muted hover:text-accent hover:underline"
        >
          {label}
        </SettingLink>
        {source !== 'default' && <Badge tone="info">{SOURCE_LABELS[source]}</Badge>}
      </div>
      {value ? (
        <p>
          <code className="whitespace-pre-wrap">{value}</code>
          {unit && <span className="ml-1.5 text-xs text-muted">{unit}</span>}
        </p>
      ) : (
        <i className="text-xs text-muted">{remark}</i>
      )}
    </li>
  );
});

interface EffectivePreviewProps {
  /** Without one, it lists what does not come from the defaults. */
  section?: Section;
  onNavigate?(): void;
}

export function EffectivePreview({ section, onNavigate }: EffectivePreviewProps) {
  const workspace = useWorkspace();
  const [revealed, setRevealed] = useState(false);
  const resolution = resolve(workspace);
  const secrets = findSecrets(workspace);
  const rows = [...resolution.catalog.settings.values()]
    .filter((setting) => !setting.internal && (!section || setting.section === section))
    .map(({ key, label, unit }) => ({
      key,
      label,
      unit,
      isSecret: secrets.setting(key),
      ...valueInForce(resolution, key),
    }))
    .filter(({ source }) => section || source !== 'default');
  return (
    <>
      <div className="flex min-h-6 items-center justify-between gap-2 text-xs text-muted">
        {section ? 'What Unomi uses for this page’s settings.' : 'What Unomi uses in place of its defaults.'}
        {rows.some(({ isSecret, value }) => isSecret && value) && (
          <RevealButton revealed={revealed} onChange={setRevealed} what="secret values" />
        )}
      </div>
      <ul aria-label="Effective values" className="divide-y rounded-lg border bg-canvas empty:hidden">
        {rows.map(({ key, label, unit, isSecret, value, source, unknown, by }) => (
          <Row
            key={key}
            settingKey={key}
            label={label}
            unit={/^\d+$/.test(value ?? '') ? unit : undefined}
            source={source}
            value={isSecret && !revealed ? maskValue(value ?? '') : (value ?? '')}
            remark={value === null ? `Unknown. ${unknown ?? ''}` : by === 'unset' ? 'not set' : 'blank'}
            onNavigate={onNavigate}
          />
        ))}
      </ul>
    </>
  );
}
