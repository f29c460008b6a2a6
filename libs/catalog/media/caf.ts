import type { ByteSource } from './byte-source.js';

const FILE_HEADER_BYTES = 8;
const CHUNK_HEADER_BYTES = 12;
const MAX_CHUNKS = 64;
const MAX_INFO_BYTES = 64 * 1024;

/** The names and values in a CAF file's `info` chunk, which music-metadata does not read. */
export async function readCafInfo(file: ByteSource): Promise<[name: string, value: string][]> {
  for (let at = FILE_HEADER_BYTES, count = 0; at + CHUNK_HEADER_BYTES <= file.size && count < MAX_CHUNKS; count++) {
    const header = await file.read(at, CHUNK_HEADER_BYTES);
    const size = Number(header.readBigUInt64BE(4));
    at += CHUNK_HEADER_BYTES;
    if (header.toString('latin1', 0, 4) === 'info') {
      // A count, then names and values in turn.
      const texts = (await file.read(at, Math.min(size, MAX_INFO_BYTES))).toString('utf8', 4).split('\0');
      return texts.flatMap((name, index) => (index % 2 === 0 ? [[name, texts[index + 1] ?? '']] : []));
    }
    at += size;
  }
  return [];
}
