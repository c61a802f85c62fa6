import { Check, Copy, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Button } from './button';

/** A page served over plain HTTP from another machine has no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return copied;
}

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

const STATES = {
  idle: { icon: Copy, word: 'Copy' },
  copied: { icon: Check, word: 'Copied' },
  refused: { icon: X, word: 'Browser refused' },
};

/** `what` completes the button's name for screen readers: "Copy <what>". */
export function CopyButton({ text, what }: { text: string | (() => string); what?: string }) {
  const [state, setState] = useState<keyof typeof STATES>('idle');
  useEffect(() => {
    if (state === 'idle') return;
    const timer = setTimeout(() => setState('idle'), 2000);
    return () => clearTimeout(timer);
  }, [state]);
  const { icon, word } = STATES[state];
  return (
    <Button
      variant="ghost"
      size="sm"
      icon={icon}
      aria-label={what && `${word} ${what}`}
      aria-live="polite"
      onClick={async () => setState((await copyText(typeof text === 'string' ? text : text())) ? 'copied' : 'refused')}
    >
      {word}
    </Button>
  );
}
