import type { LucideIcon, LucideProps } from 'lucide-react';
import { memo } from 'react';

/** Lucide builds an icon's shapes anew on each render, so one in a part that renders on a keystroke goes through this. */
export const Icon = memo(function Icon({ shape: Shape, ...props }: LucideProps & { shape: LucideIcon }) {
  return <Shape {...props} />;
});
