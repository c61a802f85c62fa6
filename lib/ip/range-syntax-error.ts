/** Carries a cause from deep in the reader up to `parseRange`, which returns it as a value. No `Error`, whose stack is slow to gather. */
export class RangeSyntaxError {
  constructor(readonly message: string) {}
}

export function reject(cause: string): never {
  throw new RangeSyntaxError(cause);
}
