import { open } from 'node:fs/promises';

const HEAD_BYTES = 64 * 1024;

export interface ByteSource {
  size: number;
  /** Returns fewer bytes at the end of the file. */
  read(position: number, length: number): Promise<Buffer>;
}

export async function withByteSource<Result>(
  path: string,
  work: (file: ByteSource) => Promise<Result>,
): Promise<Result> {
  const handle = await open(path);
  try {
    const { size } = await handle.stat();
    const fromDisk = async (position: number, length: number): Promise<Buffer> => {
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - position)));
      if (bytes.length === 0) return bytes;
      return bytes.subarray(0, (await handle.read(bytes, 0, bytes.length, position)).bytesRead);
    };
    // Headers are read a few bytes at a time.
    const head = await fromDisk(0, HEAD_BYTES);
    const read: ByteSource['read'] = async (position, length) =>
      Math.min(position + length, size) <= head.length
        ? head.subarray(position, position + length)
        : fromDisk(position, length);
    return await work({ size, read });
  } finally {
    await handle.close();
  }
}
