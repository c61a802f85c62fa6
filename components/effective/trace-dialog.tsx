import { FindingNotices } from '@/components/fields/finding-notice';
import { SettingLink } from '@/components/fields/setting-link';
import { Button, buttonClass } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import { RevealButton } from '@/components/ui/reveal-button';
import { ShownValue } from '@/components/ui/shown-value';
import { findingsOf } from '@/components/workspace/findings';
import { useWorkspace } from '@/components/workspace/use-workspace';
import { resolve } from '@/lib/resolve/resolve';
import { findSecrets } from '@/lib/secrets/find-secrets';
import { explainSetting } from '@/lib/trace/explain-name';
import { traceValue } from '@/lib/trace/trace-value';
import { SourceBadge } from './source-badge';
import { StepList, TracePart, TraceView } from './trace-view';

export interface Traced {
  pid?: string;
  key: string;
}

interface TraceDialogProps {
  traced: Traced;
  showSecrets: boolean;
  onShowSecrets(show: boolean): void;
  /** Turns to another value, or closes. */
  onTrace(traced: Traced | undefined): void;
}

export function TraceDialog({ traced: { pid, key }, showSecrets, onShowSecrets, onTrace }: TraceDialogProps) {
  const workspace = useWorkspace();
  const { services, settings } = resolve(workspace);
  const setting = pid === undefined ? explainSetting(workspace, key, showSecrets) : undefined;
  const received = services.get(pid ?? '')?.get(key);
  const trace = received ? traceValue(workspace, { pid, value: received }, showSecrets) : setting?.trace;
  const feeder = received?.steps.find(({ name, used }) => used && settings.has(name))?.name;
  const findings = findingsOf(workspace).filter(
    (finding) => finding.subjects.includes(key) && finding.accepted === undefined,
  );
  const hasField = setting && (setting.description ? !setting.description.internal : trace?.source === 'override');

  const footer = (hasField || feeder !== undefined) && (
    <>
      {hasField && (
        <SettingLink settingKey={key} className={buttonClass()}>
          Edit this setting
        </SettingLink>
      )}
      {feeder !== undefined && <Button onClick={() => onTrace({ key: feeder })}>Trace its setting</Button>}
    </>
  );
  return (
    <Dialog
      shape="right"
      title={setting?.description?.label ?? key}
      description={(pid ?? setting?.description) && <code>{pid ?? key}</code>}
      footer={footer}
      onClose={() => onTrace(undefined)}
    >
      <TracePart title="Value">
        <div className="flex items-start justify-between gap-3">
          {trace ? <ShownValue value={trace.value} /> : <span className="text-muted italic">not set</span>}
          <span className="flex flex-none items-center gap-2">
            {findSecrets(workspace).value(pid, key) && (
              <RevealButton what="secrets" revealed={showSecrets} onChange={onShowSecrets} />
            )}
            {trace && <SourceBadge source={trace.source} />}
          </span>
        </div>
      </TracePart>
      <FindingNotices findings={findings} />
      {trace && <TraceView trace={trace} />}
      {setting && (
        <TracePart title="Received by">
          {setting.receivers.map((receiver) => (
            <div
              key={`${receiver.pid} ${receiver.key}`}
              className="flex flex-col gap-1.5 rounded-md border px-2.5 py-1.5"
            >
              <p className="wrap-anywhere">
                <span className="block text-xs text-muted">{receiver.pid}</span>
                <code>{receiver.key}</code> = <ShownValue value={receiver.value} />
              </p>
              {receiver.value !== trace?.value && receiver.steps.length > 0 && <StepList steps={receiver.steps} />}
            </div>
          ))}
          {setting.referrers.length > 0 && (
            <p className="wrap-anywhere">
              The text of <code>{setting.referrers.join(', ')}</code> names it.
            </p>
          )}
          {setting.remark && <Notice quiet>{setting.remark}</Notice>}
        </TracePart>
      )}
    </Dialog>
  );
}
