export interface FieldError {
  field: string;
  message: string;
}

interface ProblemOptions {
  errors?: FieldError[];
  headers?: Record<string, string>;
  cause?: unknown;
}

/** An HTTP error, sent as RFC 9457 problem+json. `code` is stable; `detail` says what is wrong and how to fix it. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly detail: string,
    readonly options: ProblemOptions = {},
  ) {
    super(detail, { cause: options.cause });
  }

  static invalid(...errors: FieldError[]): Problem {
    const detail = errors.map(({ field, message }) => `${field} ${message}`).join('; ');
    return new Problem(400, 'validation_failed', `${detail}.`, { errors });
  }

  /** Also used for a private object, so that other users cannot learn that it exists. */
  static notFound(subject: string): Problem {
    return new Problem(404, 'not_found', `No such ${subject}. Check the id, and sign in if it is private.`);
  }

  static forbidden(detail: string): Problem {
    return new Problem(403, 'forbidden', detail);
  }
}
