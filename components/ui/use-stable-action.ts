import { useCallback, useInsertionEffect, useRef } from 'react';

/** One function for good, which calls the latest `action`. A memoised part can take it for an event; never call it while rendering. */
export function useStableAction<Inputs extends unknown[], Result>(action: (...inputs: Inputs) => Result) {
  const latest = useRef(action);
  useInsertionEffect(() => {
    latest.current = action;
  });
  return useCallback((...inputs: Inputs) => latest.current(...inputs), []);
}
