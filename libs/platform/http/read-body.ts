import { raw, type Request, type Response } from 'express';
import { Problem } from './problem.js';

export const MAX_JSON_BYTES = 256 * 1024;
const MAX_RAW_BYTES = 1024 * 1024;

function bodyReader(limit: number): (request: Request, response: Response) => Promise<Buffer> {
  const read = raw({ type: () => true, limit });
  return (request, response) =>
    new Promise((resolve, reject) => {
      const tooLarge = (): Problem =>
        new Problem(413, 'body_too_large', `The body is over the limit of ${limit / 1024} KiB. Send less.`);
      // The parser would read all of an oversized body before rejecting it.
      if (Number(request.headers['content-length']) > limit) {
        reject(tooLarge());
        return;
      }
      read(request, response, (error?: unknown) => {
        const { status } = (error ?? {}) as { status?: number };
        if (!error) resolve((request.body as Buffer | undefined) ?? Buffer.alloc(0));
        else if (status === 413) reject(tooLarge());
        else if (status === 415)
          reject(
            new Problem(415, 'unsupported_media_type', 'That Content-Encoding is not supported. Use gzip or none.'),
          );
        else
          reject(new Problem(400, 'malformed_request', 'The body was cut short or wrongly compressed. Send it again.'));
      });
    });
}

export const readRawBody = bodyReader(MAX_RAW_BYTES);
const readJsonBytes = bodyReader(MAX_JSON_BYTES);

// Drops a byte-order mark, and rejects other encodings rather than storing garbled text.
const utf8 = new TextDecoder('utf-8', { fatal: true });

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    // The parser's own message quotes the body, which may hold a password.
    const position = /at position \d+/.exec(String(error))?.[0];
    const detail =
      error instanceof SyntaxError
        ? `The body is not valid JSON${position ? ` ${position}` : ''}. Check its quotes, commas and brackets.`
        : 'The body is not UTF-8. Send JSON as UTF-8.';
    throw new Problem(400, 'malformed_request', detail);
  }
}

/** A missing body counts as an empty object. */
export async function readJsonBody(request: Request, response: Response): Promise<object> {
  const bytes = await readJsonBytes(request, response);
  if (bytes.length === 0) return {};
  if (!request.is(['json', '+json'])) {
    throw new Problem(415, 'unsupported_media_type', 'This route takes JSON. Send Content-Type: application/json.');
  }
  const body = parseJson(bytes);
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    throw new Problem(400, 'malformed_request', 'The body must be a JSON object.');
  }
  return body;
}
