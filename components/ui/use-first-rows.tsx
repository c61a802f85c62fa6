import { type ReactNode, useState } from 'react';
import { Button } from './button';

/** More than any release has settings, so only a very large override file is cut. */
const FIRST_ROWS = 300;

/** The rows of a table to render, and while some are held back, the button that brings them. */
export function useFirstRows<Row>(rows: readonly Row[]): { shown: readonly Row[]; showAllButton: ReactNode } {
  const [showsAll, setShowsAll] = useState(false);
  if (showsAll || rows.length <= FIRST_ROWS) return { shown: rows, showAllButton: null };
  return {
    shown: rows.slice(0, FIRST_ROWS),
    showAllButton: (
      <Button className="self-start" onClick={() => setShowsAll(true)}>
        Show all {rows.length}
      </Button>
    ),
  };
}
