import { type PassThrough, Readable } from 'node:stream';
import { ZipFile } from 'yazl';

export interface ArchiveEntry {
  path: string;
  size: number;
  /** Called when the entry's turn comes. */
  read: () => AsyncIterable<Buffer>;
}

/** More than the fixed part of an entry in the central directory can be. */
const DIRECTORY_BYTES_PER_ENTRY = 100;

/**
 * An uncompressed ZIP, so its size is known before a byte is read. One entry is open at a time. Destroying `stream`
 * closes that one, and an entry's error is the stream's.
 */
export function zipArchive(entries: ArchiveEntry[], mtime: Date): { size: number; stream: Readable } {
  const zip = new ZipFile();
  const stream = zip.outputStream as PassThrough;
  let source: Readable | undefined;
  zip.on('error', (error: Error) => stream.destroy(error));
  stream.once('close', () => source?.destroy());
  for (const { path, size, read } of entries) {
    zip.addReadStreamLazy(path, { size, mtime, compress: false }, (use) => {
      // yazl asks for the first entry at once, before a caller that only wants the size can destroy the stream.
      setImmediate(() => {
        if (stream.destroyed) return;
        source = Readable.from(read(), { objectMode: false }).on('error', (error) => stream.destroy(error));
        use(null, source);
      });
    });
  }
  // From 64 KiB of directory on, yazl counts a ZIP64 ending that it does not write, unless that is forced.
  const directory = entries.reduce((sum, { path }) => sum + DIRECTORY_BYTES_PER_ENTRY + Buffer.byteLength(path), 0);
  let size = -1;
  zip.end({ forceZip64Format: directory >= 0xffff, comment: '' }, (total = -1) => (size = total));
  if (size < 0) throw new Error('yazl did not work out the size of the archive');
  return { size, stream };
}
