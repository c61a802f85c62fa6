/** A finding's severity is a tone. */
export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'error';

/** Each tone has a shape and a word too, so that colour is never the only signal. `scripts/draw-tones.ts` draws them. */
export const TONES: Record<Tone, { text: string; fill: string; shape: string; word: string }> = {
  neutral: { text: 'text-muted', fill: 'bg-hover/60', shape: 'tone-neutral', word: 'Note' },
  info: { text: 'text-accent', fill: 'bg-accent-soft', shape: 'tone-info', word: 'Note' },
  success: { text: 'text-success', fill: 'bg-success-soft', shape: 'tone-success', word: 'Good' },
  warning: { text: 'text-warning', fill: 'bg-warning-soft', shape: 'tone-warning', word: 'Warning' },
  error: { text: 'text-danger', fill: 'bg-danger-soft', shape: 'tone-error', word: 'Error' },
};
