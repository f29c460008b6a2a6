import type { IncomingHttpHeaders } from 'node:http';

export interface Request {
  /** The `:id` of the route's path. */
  id: string;
  path: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: string;
}

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
}

export interface Route {
  /** Such as `GET /payments/:id`. */
  at: string;
  /** `reset` drops the connection instead of responding. */
  handle(request: Request): Reply | 'reset' | Promise<Reply | 'reset'>;
}

export function json(status: number, value: unknown): Reply {
  return { status, headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) };
}

/** Ends a request early with this reply. */
export class HttpError extends Error {
  constructor(readonly reply: Reply) {
    super(reply.body);
  }
}

/** For the sandbox's own routes; each provider has its own shape of error. */
export function sandboxError(status: number, message: string): HttpError {
  return new HttpError(json(status, { error: { message } }));
}

export function toReply(handle: () => unknown): Reply {
  try {
    return json(200, handle());
  } catch (error) {
    if (error instanceof HttpError) return error.reply;
    throw error;
  }
}

/** An empty body counts as `{}`; malformed JSON returns undefined. */
export function parseJsonBody({ body }: Request): unknown {
  try {
    return JSON.parse(body || '{}');
  } catch {
    return undefined;
  }
}
