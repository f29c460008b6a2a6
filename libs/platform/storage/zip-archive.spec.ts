import { once } from 'node:events';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it, jest } from '@jest/globals';
import { type ArchiveEntry, zipArchive } from './zip-archive.js';

const MTIME = new Date('2026-01-01T00:00:00Z');
const entry = (path: string, size = 3): ArchiveEntry => ({
  path,
  size,
  read: () => Readable.from([Buffer.from('abc')]),
});

describe('a ZIP archive', () => {
  it.each([1, 300])('of %i entries is as long as announced', async (count) => {
    const entries = Array.from({ length: count }, (_, index) => entry(`${index} ${'音'.repeat(70)}`));
    const { size, stream } = zipArchive(entries, MTIME);
    expect((await buffer(stream)).length).toBe(size);
  });

  it('reads nothing when only its size is wanted', async () => {
    const read = jest.fn(entry('a').read);
    const { size, stream } = zipArchive([{ path: 'a', size: 5 * 2 ** 30, read }], MTIME);
    stream.destroy();
    await setImmediate();
    expect(size).toBeGreaterThan(5 * 2 ** 30);
    expect(read).not.toHaveBeenCalled();
  });

  it('closes the open entry when it is abandoned, and opens no other', async () => {
    const endless = new Readable({ read: () => endless.push(Buffer.alloc(65_536)) });
    const closed = new Promise((resolve) => endless.once('close', resolve));
    const read = jest.fn(entry('b').read);
    const { stream } = zipArchive(
      [
        { path: 'a', size: 2 ** 30, read: () => endless },
        { path: 'b', size: 3, read },
      ],
      MTIME,
    );
    let received = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) if ((received += chunk.length) > 200_000) break;
    await closed;
    expect(read).not.toHaveBeenCalled();
  });

  it('fails when an entry is shorter than announced', async () => {
    const { stream } = zipArchive([entry('a', 4)], MTIME);
    await expect(once(stream.resume(), 'end')).rejects.toThrow('unexpected number of bytes');
  });
});
