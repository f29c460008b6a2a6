import { type FileHandle, open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { Problem } from '#libs/platform/http';
import { throwStorageError } from '../upload-errors.js';

/** The most that a client must send again after a crash, or after a newer request claims the upload. */
const PART_BYTES = 8 * 1024 * 1024;

export const uploadLengthExceeded = (): Problem =>
  new Problem(413, 'file_too_large', 'The bytes go past the Upload-Length. Start a new upload with the right length.');

/** Treats a lost connection as the end of the body, so that the bytes received so far are kept. */
async function* chunksOf(body: Readable): AsyncIterable<Buffer> {
  try {
    yield* body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
  } catch {
    return;
  }
}

/**
 * Splits a body of at most `limit` bytes into parts, writes each to `path` in turn, and yields their sizes.
 * The part that reaches the limit is yielded only once the body has ended there.
 */
export async function* receiveParts(body: Readable, path: string, limit: number): AsyncIterable<number> {
  let file: FileHandle | undefined;
  let partBytes = 0;
  let total = 0;
  try {
    for await (const chunk of chunksOf(body)) {
      total += chunk.length;
      if (total > limit) throw uploadLengthExceeded();
      file ??= await open(path, 'w').catch(throwStorageError);
      await file.writeFile(chunk).catch(throwStorageError);
      partBytes += chunk.length;
      if (partBytes < PART_BYTES || total === limit) continue;
      await file.close();
      file = undefined;
      yield partBytes;
      partBytes = 0;
    }
  } finally {
    await file?.close();
  }
  if (partBytes > 0) yield partBytes;
}
