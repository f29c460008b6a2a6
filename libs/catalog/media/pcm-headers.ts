import type { ByteSource } from './byte-source.js';
import { type Chunk, listChunks, readChunk } from './chunks.js';
import type { AudioFacts } from './formats.js';
import { endOfId3Tags } from './id3.js';
import type { Tags } from './tags.js';

/** The header of a WAV or AIFF file. music-metadata does not read RF64, and garbles the text of both. */
export interface PcmHeader {
  facts: AudioFacts;
  tags: Tags;
  id3?: Chunk;
}

const FILE_HEADER_BYTES = 12;
const WAV_EXTENSIBLE = 0xfffe;
const WAV_CODECS: Record<number, (bits: number) => string> = {
  1: (bits) => (bits === 8 ? 'pcm_u8' : `pcm_s${bits}le`),
  3: (bits) => `pcm_f${bits}le`,
  6: () => 'pcm_alaw',
  7: () => 'pcm_mulaw',
};
const AIFF_CODECS = new Map<string, (bits: number) => string>([
  ['none', (bits) => (bits === 8 ? 'pcm_s8' : `pcm_s${bits}be`)],
  ['twos', () => 'pcm_s16be'],
  ['sowt', () => 'pcm_s16le'],
  ['fl32', () => 'pcm_f32be'],
  ['fl64', () => 'pcm_f64be'],
  ['alaw', () => 'pcm_alaw'],
  ['ulaw', () => 'pcm_mulaw'],
]);

const storedBits = (bits: number): number => Math.ceil(bits / 8) * 8;
const findId3 = (chunks: Chunk[]): Chunk | undefined => chunks.find(({ id }) => id.toUpperCase() === 'ID3 ');

/** An ID3 tag that a tagger has put in front of the file is listed as one more chunk. */
async function chunksOf(file: ByteSource, byteOrder: 'LE' | 'BE'): Promise<Chunk[]> {
  const tagBytes = await endOfId3Tags(file);
  const chunks = await listChunks(file, byteOrder, tagBytes + FILE_HEADER_BYTES);
  return tagBytes > 0 ? [...chunks, { id: 'ID3 ', start: 0, size: tagBytes }] : chunks;
}

async function readText(file: ByteSource, chunks: Chunk[], id: string): Promise<string | undefined> {
  return (await readChunk(file, chunks, id)).toString('latin1').split('\0')[0];
}

async function readWavInfo(file: ByteSource, chunks: Chunk[]): Promise<Tags> {
  for (const { start, size } of chunks.filter(({ id }) => id === 'LIST')) {
    if ((await file.read(start, 4)).toString('latin1') !== 'INFO') continue;
    const info = await listChunks(file, 'LE', start + 4, start + size);
    const [title, artist, album, genre] = await Promise.all(
      ['INAM', 'IART', 'IPRD', 'IGNR'].map((id) => readText(file, info, id)),
    );
    return { title, artist, album, genres: genre ? [genre] : [] };
  }
  return {};
}

/** Undefined when the file describes no sound or holds none. */
export async function readWavHeader(file: ByteSource): Promise<PcmHeader | undefined> {
  const chunks = await chunksOf(file, 'LE');
  const format = await readChunk(file, chunks, 'fmt ');
  const data = chunks.find(({ id }) => id === 'data');
  if (format.length < 16 || !data || data.start === file.size) return undefined;
  const isExtensible = format.readUInt16LE(0) === WAV_EXTENSIBLE && format.length >= 26;
  const bits = storedBits(format.readUInt16LE(14));
  const codec = WAV_CODECS[format.readUInt16LE(isExtensible ? 24 : 0)]?.(bits) ?? null;
  const channels = format.readUInt16LE(2);
  const sampleRate = format.readUInt32LE(4);
  if (channels === 0 || sampleRate === 0) return undefined;
  const durationSeconds = codec ? data.size / (sampleRate * channels * (bits / 8)) : null;
  const facts = { codec, durationSeconds, sampleRate, channels };
  return { facts, tags: await readWavInfo(file, chunks), id3: findId3(chunks) };
}

/** Undefined when the file describes no sound or holds none. */
export async function readAiffHeader(file: ByteSource): Promise<PcmHeader | undefined> {
  const chunks = await chunksOf(file, 'BE');
  const common = await readChunk(file, chunks, 'COMM');
  if (common.length < 18 || !chunks.some(({ id, size }) => id === 'SSND' && size > 8)) return undefined;
  const compression = common.toString('latin1', 18, 22).toLowerCase() || 'none';
  const codec = AIFF_CODECS.get(compression)?.(storedBits(common.readUInt16BE(6))) ?? null;
  // An 80-bit float: a biased exponent, then the mantissa.
  const sampleRate = Math.round(common.readUInt32BE(10) * 2 ** (common.readUInt16BE(8) - 16_383 - 31));
  const durationSeconds = codec ? common.readUInt32BE(2) / sampleRate : null;
  return {
    facts: { codec, durationSeconds, sampleRate, channels: common.readUInt16BE(0) },
    tags: { title: await readText(file, chunks, 'NAME'), artist: await readText(file, chunks, 'AUTH') },
    id3: findId3(chunks),
  };
}
