import { access, constants, mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type ByteRange, type ReadOptions, Storage } from './storage.js';

const READ_BYTES = 512 * 1024;
const MAX_SPARE_BUFFERS = 32;

async function flush(path: string): Promise<void> {
  const handle = await open(path);
  await handle.sync().finally(() => handle.close());
}

export class DiskStorage extends Storage {
  /** Reused between reads: allocating a buffer for every chunk costs more than reading and sending it. */
  private readonly spareBuffers: Buffer[] = [];

  constructor(private readonly root: string) {
    super();
  }

  async put(key: string, path: string): Promise<void> {
    const target = join(this.root, key);
    await Promise.all([flush(path), mkdir(dirname(target), { recursive: true })]);
    await rename(path, target);
    // Windows cannot flush a folder.
    if (process.platform !== 'win32') await flush(dirname(target));
  }

  async *read(key: string, { start, end }: ByteRange, options?: ReadOptions): AsyncIterable<Buffer> {
    const file = await open(join(this.root, key));
    const reused = options?.isConsumedInTurn
      ? (this.spareBuffers.pop() ?? Buffer.allocUnsafeSlow(READ_BYTES))
      : undefined;
    try {
      for (let position = start; position <= end;) {
        const left = end + 1 - position;
        const chunk = reused ?? Buffer.allocUnsafe(Math.min(READ_BYTES, left));
        const { bytesRead } = await file.read(chunk, 0, Math.min(chunk.length, left), position);
        if (bytesRead === 0) throw new Error(`The stored file ${key} ends early, at byte ${position}`);
        position += bytesRead;
        yield chunk.subarray(0, bytesRead);
      }
      // Skipped when the caller stops early, because a socket may still be sending its last chunk.
      if (reused && this.spareBuffers.length < MAX_SPARE_BUFFERS) this.spareBuffers.push(reused);
    } finally {
      await file.close();
    }
  }

  async localPath(key: string): Promise<string> {
    const path = join(this.root, key);
    await access(path);
    return path;
  }

  remove(key: string): Promise<void> {
    return rm(join(this.root, key), { recursive: true, force: true, maxRetries: 2 });
  }

  async ping(): Promise<void> {
    await mkdir(this.root, { recursive: true });
    await access(this.root, constants.W_OK);
  }
}
