/** Why something cannot be generated. */
export interface Refusal {
  /** The cause and the mend. Of a setting's value it holds at most a port. */
  refusal: string;
  /** The setting's key, or the option's name, that is at fault. */
  subject?: string;
}

export type Outcome<Result> = (Result & { refusal?: undefined }) | Refusal;

class RefusalError extends Error {
  constructor(
    message: string,
    readonly subject?: string,
  ) {
    super(message);
  }
}

/** Ends the enclosing `attempt`. */
export function refuse(message: string, subject?: string): never {
  throw new RefusalError(message, subject);
}

export function attempt<Result extends object>(build: () => Result): Outcome<Result> {
  try {
    return build();
  } catch (error) {
    if (error instanceof RefusalError) return { refusal: error.message, subject: error.subject };
    throw error;
  }
}
