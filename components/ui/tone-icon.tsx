import { TONES, type Tone } from './tone';

interface ToneIconProps {
  tone: Tone;
  /** For screen readers, in place of the tone's own word. */
  label?: string;
  className: string;
}

/** It fills the size that `className` gives it, as an item of a flex row. */
export function ToneIcon({ tone, label, className }: ToneIconProps) {
  const { shape, word } = TONES[tone];
  return <span role="img" aria-label={label ?? word} className={`flex-none bg-cover ${shape} ${className}`} />;
}
