import { STATUS_CODES } from 'node:http';
import type { Response } from 'express';
import type { Problem } from './problem.js';

const DEFAULT_RETRY_AFTER = '5';
const HEADERS_OF_ANOTHER_BODY = ['Content-Disposition', 'Content-Length', 'Content-Range', 'ETag', 'Last-Modified'];

export function sendProblem(response: Response, problem: Problem): void {
  const { status, code, detail, options } = problem;
  for (const name of HEADERS_OF_ANOTHER_BODY) response.removeHeader(name);
  response.status(status).set({ 'Cache-Control': 'no-store', ...options.headers });
  if ((status === 429 || status === 503) && !response.hasHeader('Retry-After')) {
    response.setHeader('Retry-After', DEFAULT_RETRY_AFTER);
  }
  if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
  response.type('application/problem+json').json({
    type: 'about:blank',
    title: STATUS_CODES[status],
    status,
    detail,
    code,
    request_id: response.getHeader('X-Request-Id'),
    errors: options.errors,
  });
}
