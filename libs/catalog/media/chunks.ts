import type { ByteSource } from './byte-source.js';

/** Where a chunk's content is. The size never reaches past the end of the file. */
export interface Chunk {
  id: string;
  start: number;
  size: number;
}

const HEADER_BYTES = 8;
const MAX_CHUNKS = 256;
const MAX_READ_BYTES = 4096;
const SIZE_PLACEHOLDER = 0xffff_ffff;

/** The chunks of a WAV (`LE`) or AIFF (`BE`) file between `start` and `end`. */
export async function listChunks(
  file: ByteSource,
  byteOrder: 'LE' | 'BE',
  start: number,
  end = file.size,
): Promise<Chunk[]> {
  const chunks: Chunk[] = [];
  let longDataSize = Infinity;
  for (let at = start; at + HEADER_BYTES <= end && chunks.length < MAX_CHUNKS;) {
    const header = await file.read(at, HEADER_BYTES + 16);
    const id = header.toString('latin1', 0, 4);
    let size = header[`readUInt32${byteOrder}`](4);
    // RF64 states the size of its data in an earlier chunk; a WAV written to a pipe states none.
    if (id === 'ds64' && header.length === HEADER_BYTES + 16) longDataSize = Number(header.readBigUInt64LE(16));
    if (id === 'data' && size === SIZE_PLACEHOLDER) size = longDataSize;
    at += HEADER_BYTES;
    size = Math.min(size, end - at);
    chunks.push({ id, start: at, size });
    at += size + (size % 2);
  }
  return chunks;
}

/** The start of a small chunk; empty when there is no such chunk. */
export async function readChunk(file: ByteSource, chunks: Chunk[], id: string): Promise<Buffer> {
  const chunk = chunks.find((candidate) => candidate.id === id);
  return chunk ? file.read(chunk.start, Math.min(chunk.size, MAX_READ_BYTES)) : Buffer.alloc(0);
}
