import { STATUS_CODES } from 'node:http';
import type { Response } from 'express';
import type { Problem } from './problem.js';

const DEFAULT_RETRY_AFTER = '5';
/** A handler may have set these for a file before it failed. */
const STALE_BODY_HEADERS = ['Content-Disposition', 'Content-Length', 'Content-Range', 'ETag', 'Last-Modified'];

export function removeBodyHeaders(response: Response): void {
  for (const name of STALE_BODY_HEADERS) response.removeHeader(name);
}

export function sendProblem(response: Response, problem: Problem): void {
  const { status, code, detail, options } = problem;
  removeBodyHeaders(response);
  response.status(status).set({ 'Cache-Control': 'no-store', ...options.headers });
  if ((status === 429 || status === 503) && !response.hasHeader('Retry-After')) {
    response.setHeader('Retry-After', DEFAULT_RETRY_AFTER);
  }
  if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
  const body = JSON.stringify({
    type: 'about:blank',
    title: STATUS_CODES[status],
    status,
    detail,
    code,
    request_id: response.getHeader('X-Request-Id'),
    errors: options.errors,
  });
  // Express's `json` would announce a body and send none to a POST that tus has turned into a HEAD.
  response
    .type('application/problem+json')
    .set('Content-Length', String(Buffer.byteLength(body)))
    .end(body);
}
