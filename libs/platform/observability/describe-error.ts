export interface ErrorDescription {
  type: string;
  message: string;
  code?: string;
  stack?: string;
  cause?: ErrorDescription;
}

export function hideCredentials(text: string): string {
  return text.replace(/(?<=:\/\/)[^\s/@]+@/g, '[hidden]@');
}

/** Only these fields are kept: driver errors also carry query parameters, rows and request headers. */
export function describeError(error: unknown, depth = 0): ErrorDescription {
  if (!(error instanceof Error)) {
    // pg-boss reports its workers' errors as plain objects.
    const { message } = Object(error) as { message?: unknown };
    return { type: typeof error, message: hideCredentials(typeof message === 'string' ? message : String(error)) };
  }
  const { code } = error as { code?: unknown };
  // A refused connection to a name with several addresses is an AggregateError with no message.
  const message = error.message || (typeof code === 'string' ? code : error.name);
  return {
    type: error.constructor.name,
    message: hideCredentials(message),
    code: typeof code === 'string' ? code : undefined,
    stack: error.stack && hideCredentials(error.stack),
    cause: error.cause !== undefined && depth < 3 ? describeError(error.cause, depth + 1) : undefined,
  };
}
