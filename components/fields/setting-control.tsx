import type { ChangeEvent } from 'react';
import { type ControlProps, Select, Switch, TextArea, TextInput } from '@/components/ui/inputs';
import { ListInput } from '@/components/ui/list-input';
import { SecretInput } from '@/components/ui/secret-input';
import type { Setting } from '@/lib/catalog/catalog';
import type { SettingType } from '@/lib/catalog/setting-description';
import { generateSecret } from '@/lib/secrets/generate-secret';
import type { FieldView } from './field-view';

export type ControlKind = 'secret' | 'switch' | 'choice' | 'list' | 'lines' | 'short' | 'text';

const KINDS: Partial<Record<SettingType, ControlKind>> = {
  enum: 'choice',
  int: 'short',
  long: 'short',
  double: 'short',
  port: 'short',
  byteSize: 'short',
  duration: 'short',
  version: 'short',
  list: 'list',
  hostPortList: 'list',
  ipRangeList: 'list',
  classPatternList: 'list',
  mappingList: 'list',
};

export function controlKind({ setting, entry, isSecret }: FieldView): ControlKind {
  if (isSecret) return 'secret';
  // A one-line box would drop the line breaks unseen.
  if (/[\r\n]/.test(entry.text)) return 'lines';
  if (entry.mode === 'expression') return 'text';
  // A switch has no position for "not set", or for a word that Unomi may read either way.
  if (setting.type === 'boolean') return /^(true|false)$/.test(entry.text) ? 'switch' : 'choice';
  const kind = KINDS[setting.type] ?? 'text';
  return kind === 'choice' && !setting.values ? 'text' : kind;
}

/** Passwords that the operator makes up, as against those that another system hands out. */
export const isOwnSecret = ({ type, section, key }: Setting) =>
  type === 'secret' && (section === 'security' || section === 'providers' || key.includes('hazelcast'));

interface SettingControlProps extends ControlProps {
  kind: ControlKind;
  setting: Setting;
  text: string;
  placeholder?: string;
  /** `isTyping` is false for a click or a choice, each of which is an undo step of its own. */
  onChange(text: string, isTyping: boolean): void;
}

export function SettingControl({ kind, setting, text, placeholder, onChange, ...control }: SettingControlProps) {
  const typing = {
    ...control,
    placeholder,
    value: text,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => onChange(event.target.value, true),
  };
  switch (kind) {
    case 'switch':
      return (
        <div className="flex h-7 items-center gap-2">
          <Switch {...control} checked={text === 'true'} onChange={(checked) => onChange(String(checked), false)} />
          <span aria-hidden>{text === 'true' ? 'On' : 'Off'}</span>
        </div>
      );
    case 'choice': {
      const values = setting.type === 'boolean' ? ['true', 'false'] : (setting.values ?? []);
      return (
        <Select
          {...control}
          className="min-w-40"
          value={text}
          onChange={(event) => onChange(event.target.value, false)}
        >
          {(values.includes(text) ? values : [text, ...values]).map((value) => (
            <option key={value} value={value}>
              {value || (placeholder ?? 'Blank')}
            </option>
          ))}
        </Select>
      );
    }
    case 'list':
      return (
        <div className="w-full max-w-md">
          <ListInput
            {...typing}
            placeholder={placeholder ?? 'One a line, or with commas'}
            onChange={(list) => onChange(list, true)}
          />
        </div>
      );
    case 'lines':
      return <TextArea mono rows={4} className="max-w-md" {...typing} />;
    case 'secret':
      return (
        <div className="w-full max-w-md">
          <SecretInput
            {...typing}
            onGenerate={isOwnSecret(setting) ? () => onChange(generateSecret(), false) : undefined}
          />
        </div>
      );
    default:
      return (
        <div className={kind === 'short' ? 'w-40' : 'w-full max-w-md'}>
          {/* Contained, so that typed text is laid out without the page around it. */}
          <TextInput
            mono
            {...typing}
            className="block h-8 contain-layout contain-size"
            inputMode={setting.type === 'port' && kind === 'short' ? 'numeric' : undefined}
          />
        </div>
      );
  }
}
