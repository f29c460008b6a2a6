import type { Schemas } from 'veza/client';

/** A refusal by the API. A failed connection is a TypeError instead. */
export class ApiError extends Error {
  readonly code: string;
  /** Messages by the name of the field. */
  readonly fields: Record<string, string>;

  constructor(
    readonly status: number,
    problem: Partial<Schemas['Problem']> | undefined,
  ) {
    super(problem?.detail ?? `The server answered ${status}. Try again shortly.`);
    this.code = problem?.code ?? 'unknown';
    this.fields = Object.fromEntries((problem?.errors ?? []).map(({ field, message }) => [field, message]));
  }
}

export function hasCode(error: unknown, ...codes: string[]): error is ApiError {
  return error instanceof ApiError && codes.includes(error.code);
}

export function messageOf(error: unknown): string {
  if (error instanceof TypeError) return 'Veza cannot be reached. Check your connection.';
  return error instanceof Error ? error.message : 'Something went wrong.';
}

/** The body of a call of the typed client. A refusal is thrown as an `ApiError`. */
export async function unwrap<Data>(call: Promise<{ data?: Data; error?: unknown; response: Response }>): Promise<Data> {
  const { data, error, response } = await call;
  if (!response.ok) throw new ApiError(response.status, error as Partial<Schemas['Problem']> | undefined);
  return data as Data;
}
