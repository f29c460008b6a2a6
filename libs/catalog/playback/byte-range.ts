import type { ByteRange } from '#libs/platform/storage';

/** Returns undefined for the whole file: HTTP lets a server ignore a header that is malformed or asks for several ranges. */
export function parseRange(header: string | undefined, size: number): ByteRange | 'unsatisfiable' | undefined {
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
