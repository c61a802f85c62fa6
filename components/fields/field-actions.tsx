import { RotateCcw } from 'lucide-react';
import { memo } from 'react';
import { Button } from '@/components/ui/button';
import type { Setting } from '@/lib/catalog/catalog';
import type { FieldMode } from '@/lib/edit/read-field';

const MODES: readonly { mode: FieldMode; label: string; title: string }[] = [
  { mode: 'literal', label: 'Literal', title: 'Unomi receives exactly this text.' },
  {
    mode: 'variable',
    label: 'Keep variable',
    title: 'Written as ${env:NAME:-value}, so the variable still wins when it is set.',
  },
  { mode: 'expression', label: 'Placeholders', title: 'Written as typed; Karaf fills each ${…} in it.' },
];

interface ModePickerProps {
  setting: Setting;
  /** Undefined stands for "not set", here and in `onChange`. */
  mode: FieldMode | undefined;
  labelId: string;
  onChange(mode: FieldMode | undefined): void;
}

/** Choosing Literal for a setting that is not set pins the value that it has now. */
function ModePicker({ setting, mode: chosen, labelId, onChange }: ModePickerProps) {
  const offersExpression = setting.type !== 'secret' || chosen === 'expression';
  return (
    <select
      aria-label="Written as"
      aria-describedby={labelId}
      value={chosen ?? ''}
      onChange={(event) => onChange(MODES.find(({ mode }) => mode === event.target.value)?.mode)}
      className="dropdown field-sizing-content h-6 rounded-md bg-canvas pr-5 pl-2 text-xs text-muted hover:bg-hover hover:text-ink"
    >
      <option value="">Not set</option>
      {MODES.filter(({ mode }) => offersExpression || mode !== 'expression').map(({ mode, label, title }) => (
        <option key={mode} value={mode} title={title}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** At a field's top right: Reset, and how its value is written. */
export const FieldActions = memo(function FieldActions({ onReset, ...picker }: ModePickerProps & { onReset(): void }) {
  const reset = () => {
    picker.onChange(undefined);
    onReset();
  };
  return (
    <div className="col-start-2 row-start-1 -mr-1 flex items-start">
      {picker.mode && (
        <Button variant="ghost" size="sm" icon={RotateCcw} onClick={reset}>
          Reset<span className="sr-only"> {picker.setting.label}</span>
        </Button>
      )}
      <ModePicker {...picker} />
    </div>
  );
});
