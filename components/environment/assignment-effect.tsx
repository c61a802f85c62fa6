import { FindingNotices } from '@/components/fields/finding-notice';
import { SettingLink } from '@/components/fields/setting-link';
import { findingsOf } from '@/components/workspace/findings';
import { settingOf } from '@/components/workspace/section-of-key';
import { OPTION_VARIABLES } from '@/lib/resolve/jvm-options';
import { resolve } from '@/lib/resolve/resolve';
import { explainVariable } from '@/lib/trace/explain-name';
import type { Workspace } from '@/lib/workspace/workspace';

interface EffectProps {
  workspace: Workspace;
  name: string;
}

function SettingName({ workspace, name }: EffectProps) {
  const { label, internal } = settingOf(workspace, name);
  return internal || !resolve(workspace).catalog.settings.has(name) ? (
    <code>{name}</code>
  ) : (
    <SettingLink settingKey={name}>{label}</SettingLink>
  );
}

function Findings({ workspace, name }: EffectProps) {
  const findings = findingsOf(workspace).filter(
    ({ kind, accepted, subjects }) => kind === 'mistake' && accepted === undefined && subjects.includes(name),
  );
  return (
    <div aria-live="polite" className="flex flex-col gap-1.5 empty:-mt-1.5">
      <FindingNotices findings={findings} />
    </div>
  );
}

export function VariableEffect({ workspace, name }: EffectProps) {
  const { readers, ignoredBy } = explainVariable(workspace, name, false);
  const unread = OPTION_VARIABLES.includes(name)
    ? 'Options for the JVM. None of them is a -D option.'
    : 'No setting reads it.';
  return (
    <>
      <p className="text-xs text-muted wrap-anywhere">
        {readers.length + ignoredBy.length === 0 && unread}
        {readers.map(({ pid, key }, index) => (
          <span key={`${pid} ${key}`}>
            {index === 0 ? 'Read by ' : ', '}
            {pid ? (
              <code>
                {pid}: {key}
              </code>
            ) : (
              <SettingName workspace={workspace} name={key} />
            )}
            {index === readers.length - 1 && '. '}
          </span>
        ))}
        {ignoredBy.map(({ key, reason }) => (
          <span key={key}>
            Ignored by <SettingName workspace={workspace} name={key} />: {reason}.{' '}
          </span>
        ))}
      </p>
      <Findings workspace={workspace} name={name} />
    </>
  );
}

export function OptionEffect({ workspace, name, via }: EffectProps & { via?: string }) {
  const setting = resolve(workspace).settings.get(name);
  const isBeaten = setting?.winner.layer !== 'system-property';
  const inFile = setting?.overruled.find(({ layer }) => layer === 'operator-file');
  return (
    <>
      <p className="text-xs text-muted wrap-anywhere">
        {via && (
          <>
            Inside <code>{via}</code>, where it is edited.{' '}
          </>
        )}
        {isBeaten ? (
          <>
            Overruled by <code>{setting?.winner.name}</code>.
          </>
        ) : (
          <>
            Sets <SettingName workspace={workspace} name={name} />
            {inFile && `, and overrules ${inFile.file}`}.
          </>
        )}
      </p>
      <Findings workspace={workspace} name={name} />
    </>
  );
}
