import { memo, type ReactNode, useCallback, useId, useRef, useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { classNames } from '@/components/ui/class-names';
import { FieldForm } from '@/components/ui/field-form';
import { TextInput } from '@/components/ui/inputs';
import { Notice } from '@/components/ui/notice';
import { findingsAt } from '@/components/workspace/findings';
import { closeStep, editSnapshot } from '@/components/workspace/store';
import { useSelected } from '@/components/workspace/use-workspace';
import type { FieldMode } from '@/lib/edit/read-field';
import { type Entry, enterField, resetField, switchMode } from './edit-field';
import { FieldActions } from './field-actions';
import { FieldFacts, FieldMeaning } from './field-facts';
import { fieldNotes } from './field-notes';
import { FieldNotices } from './field-notices';
import { fieldView } from './field-view';
import { showFinding } from './finding-notice';
import { type ControlKind, controlKind, SettingControl } from './setting-control';
import { useReachWhenTarget } from './setting-target';

interface SettingFieldProps {
  settingKey: string;
  /** The form's own notices, under the field's. */
  children?: ReactNode;
  /** Ids of findings that `children` say better. */
  replaces?: readonly string[];
}

/** One setting, of the catalogue or of the operator's own, bound to the workspace. */
export const SettingField = memo(function SettingField({ settingKey: key, children, replaces }: SettingFieldProps) {
  const id = useId();
  const element = useRef<HTMLFormElement>(null);
  const isTarget = useReachWhenTarget(key, element);
  const view = useSelected((_, snapshot) => fieldView(snapshot, key));
  const findings = useSelected((workspace) => findingsAt(workspace, key).map(showFinding));
  const { setting, entry, badge } = view;
  const notes = fieldNotes(view, findings);
  // Typed text can call for another control, as when it turns out to hold a password. That waits until the focus leaves.
  const [heldKind, setHeldKind] = useState<ControlKind>();
  const kind = heldKind ?? controlKind(view);

  const enter = (change: Partial<Entry>, isTyping: boolean) =>
    editSnapshot(
      (snapshot) => enterField(snapshot, key, { ...entry, ...change }),
      isTyping ? `field ${key}` : undefined,
    );

  function enterText(text: string, isTyping: boolean) {
    if (kind !== 'switch') setHeldKind(kind);
    const isPassword = setting.type === 'secret' && entry.mode === 'expression';
    enter({ text, mode: isPassword ? 'literal' : entry.mode }, isTyping);
  }

  const changeMode = useCallback(
    (mode: FieldMode | undefined) => {
      setHeldKind(undefined);
      editSnapshot((snapshot) => (mode ? switchMode(snapshot, key, mode) : resetField(snapshot, key)));
    },
    [key],
  );

  /** For after a button that goes away once it is pressed. */
  const focusControl = useCallback(() => {
    setHeldKind(undefined);
    requestAnimationFrame(() => {
      if (document.activeElement === document.body) document.getElementById(id)?.focus({ preventScroll: true });
    });
  }, [id]);

  return (
    <FieldForm
      ref={element}
      id={key}
      data-setting={key}
      onBlur={(event) => {
        closeStep();
        if (!event.currentTarget.contains(event.relatedTarget)) setHeldKind(undefined);
      }}
      className={classNames(
        'grid grid-cols-[minmax(0,1fr)_auto] gap-x-3 rounded-md',
        view.isSet &&
          'before:absolute before:inset-y-3 before:left-0 before:w-0.5 before:rounded-full before:bg-accent',
        isTarget && 'inset-ring inset-ring-accent/50',
      )}
    >
      <div className="flex min-h-6 flex-wrap items-center gap-x-2">
        <label id={`${id}-label`} htmlFor={id} className="min-w-0 font-semibold wrap-anywhere">
          {setting.label}
        </label>
        {badge && <Badge tone={badge.tone}>{badge.text}</Badge>}
        {setting.noEffect && <Badge>No effect</Badge>}
      </div>
      <div className="col-span-2 flex flex-col gap-1.5">
        <p id={`${id}-help`} className="text-muted">
          {setting.help || null}
        </p>
        <div data-control className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <SettingControl
            id={id}
            aria-describedby={`${id}-help ${id}-notes`}
            aria-invalid={notes.isInvalid}
            kind={kind}
            setting={setting}
            text={entry.text}
            placeholder={badge?.text === 'Unknown' ? 'Unknown' : view.isSet || kind === 'list' ? undefined : 'Not set'}
            onChange={enterText}
          />
          <FieldMeaning view={view} />
        </div>
        {entry.mode === 'variable' && (
          <div className="flex max-w-md items-center gap-2 text-xs text-muted">
            <label htmlFor={`${id}-variable`} className="flex-none">
              Unless this variable is set
            </label>
            <TextInput
              mono
              id={`${id}-variable`}
              value={entry.variable ?? ''}
              onChange={(event) => enter({ variable: event.target.value }, true)}
            />
          </div>
        )}
        <FieldFacts
          setting={setting}
          inForce={view.isSecret ? undefined : view.inForce}
          defaultValue={view.defaultValue}
          isVariableOff={view.isVariableOff}
        />
        <div id={`${id}-notes`} aria-live="polite" className="flex flex-col gap-1.5 empty:-mt-1.5">
          <FieldNotices
            remarks={notes.remarks}
            findings={notes.findings.filter((finding) => !replaces?.includes(finding.id))}
            onMended={focusControl}
          />
          {view.isSet && !view.isSecret && entry.mode !== 'expression' && /\$\{.+\}/.test(entry.text) && (
            <Notice
              quiet
              actions={
                <Button
                  size="sm"
                  onClick={() => {
                    enter({ mode: 'expression' }, false);
                    focusControl();
                  }}
                >
                  Fill the placeholders
                </Button>
              }
            >
              Unomi receives {'${…}'} as typed, since this is a literal.
            </Notice>
          )}
          {children}
        </div>
      </div>
      <FieldActions
        setting={setting}
        mode={view.isSet ? entry.mode : undefined}
        labelId={`${id}-label`}
        onChange={changeMode}
        onReset={focusControl}
      />
    </FieldForm>
  );
});
