import type { Request } from 'express';
import { Problem } from '#libs/platform/http';
import type { ByteRange } from './storage.js';

/** Returns undefined for the whole file: HTTP lets a server ignore a header that is malformed or asks for several ranges. */
function parseRange(header: string | undefined, size: number): ByteRange | 'unsatisfiable' | undefined {
  const [, first, last] = /^bytes=\s*(\d*)-(\d*)$/i.exec(header ?? '') ?? [];
  if (!first) {
    if (!last) return undefined;
    return Number(last) === 0 ? 'unsatisfiable' : { start: Math.max(0, size - Number(last)), end: size - 1 };
  }
  const start = Number(first);
  if (start >= size) return 'unsatisfiable';
  const end = last ? Math.min(Number(last), size - 1) : size - 1;
  return end < start ? undefined : { start, end };
}

export function isCached({ headers }: Request, etag: string): boolean {
  const known = headers['if-none-match'];
  return known !== undefined && (known === '*' || known.includes(etag));
}

/** A resumed download of a file that has changed since must start again. */
export function requestedRange({ headers }: Request, etag: string, size: number): ByteRange | undefined {
  const range = (headers['if-range'] ?? etag) === etag ? parseRange(headers.range, size) : undefined;
  if (range !== 'unsatisfiable') return range;
  throw new Problem(416, 'range_not_satisfiable', `The file has ${size} bytes. Ask for a range inside it.`, {
    headers: { 'Content-Range': `bytes */${size}` },
  });
}
