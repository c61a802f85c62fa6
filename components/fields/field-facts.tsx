import { memo } from 'react';
import { valueMeaning } from '@/lib/catalog/value-meaning';
import type { FieldView } from './field-view';
import { SettingLink } from './setting-link';

const MAX_WHOLE_DEFAULT = 28;

const Value = ({ text }: { text: string }) => (text === '' ? <i>blank</i> : <code>{text}</code>);

/** Beside the control: the unit, or what the number means. */
export function FieldMeaning({ view: { setting, entry, isSecret } }: { view: FieldView }) {
  const meaning = isSecret ? undefined : valueMeaning(setting, entry.text);
  const words = meaning ?? setting.unit;
  return words ? <span className="text-muted">{words}</span> : null;
}

type FieldFactsProps = Pick<FieldView, 'setting' | 'inForce' | 'defaultValue' | 'isVariableOff'>;

/** Under the control: the value in force where it differs, the default, the key and the variable. */
export const FieldFacts = memo(function FieldFacts({ setting, inForce, defaultValue, isVariableOff }: FieldFactsProps) {
  const hasSecretDefault = setting.type === 'secret' && Boolean(defaultValue);
  return (
    <>
      {inForce !== undefined && (
        <p className="line-clamp-3 text-xs wrap-anywhere">
          <span className="font-medium">Unomi uses</span> <Value text={inForce} />
        </p>
      )}
      <div className="flex flex-wrap items-baseline gap-x-3 text-xs leading-5 text-muted">
        {hasSecretDefault && <span>Has a published default</span>}
        {defaultValue !== undefined && !hasSecretDefault && (
          <span
            title={defaultValue}
            className={defaultValue.length > MAX_WHOLE_DEFAULT ? 'max-w-64 truncate' : undefined}
          >
            Default <Value text={defaultValue} />
          </span>
        )}
        <SettingLink
          settingKey={setting.key}
          scroll={false}
          title="Link to this setting"
          className="min-w-0 hover:text-accent hover:underline"
        >
          {setting.label === setting.key ? 'Link' : <code>{setting.key}</code>}
        </SettingLink>
        {setting.variable && !isVariableOff && <code title="Its environment variable">{setting.variable}</code>}
        {setting.variable && isVariableOff && (
          <span
            className="min-w-0"
            title="The file's value does not read this variable. Choose “Keep variable” to let it win."
          >
            <code className="line-through decoration-muted/50">{setting.variable}</code> off
          </span>
        )}
      </div>
    </>
  );
});
