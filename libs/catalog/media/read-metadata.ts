import { createReadStream } from 'node:fs';
import type { IAudioMetadata, IOptions } from 'music-metadata';
import type { Chunk } from './chunks.js';

/** music-metadata reads an ID3 tag, with its pictures, into memory. */
export const MAX_TAG_BYTES = 32 * 1024 * 1024;

/** The path must end in the format's extension, which selects music-metadata's parser. Damaged tags are ignored. */
export async function readMetadata(path: string, options: IOptions): Promise<IAudioMetadata | undefined> {
  const { parseFile } = await import('music-metadata');
  return parseFile(path, options).catch(() => undefined);
}

/** The ID3 tag inside a WAV or AIFF file, read as if it were an MP3 file with no frames. */
export async function readId3Chunk(
  path: string,
  { start, size }: Chunk,
  options: IOptions,
): Promise<IAudioMetadata | undefined> {
  if (size === 0 || size > MAX_TAG_BYTES) return undefined;
  const { parseStream } = await import('music-metadata');
  const tag = createReadStream(path, { start, end: start + size - 1 });
  return parseStream(tag, { mimeType: 'audio/mpeg', size }, options)
    .catch(() => undefined)
    .finally(() => tag.destroy());
}
