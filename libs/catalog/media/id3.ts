import type { ByteSource } from './byte-source.js';

const HEADER_BYTES = 10;
const HAS_FOOTER = 0x10;
const IS_UNSYNCHRONISED_OR_EXTENDED = 0xc0;
const MAX_STACKED_TAGS = 8;
const MAX_FRAMES = 256;
const MAX_TEXT_BYTES = 4096;

async function tagAt(
  file: ByteSource,
  at: number,
): Promise<{ version: number; flags: number; end: number } | undefined> {
  const header = await file.read(at, HEADER_BYTES);
  if (header.length < HEADER_BYTES || header.toString('latin1', 0, 3) !== 'ID3') return undefined;
  const flags = header.readUInt8(5);
  const size = header.subarray(6).reduce((sum, byte) => sum * 128 + (byte & 0x7f), 0);
  return { version: header.readUInt8(3), flags, end: at + size + HEADER_BYTES * (flags & HAS_FOOTER ? 2 : 1) };
}

/** Taggers put ID3v2 tags, sometimes several, in front of MP3, AAC and even FLAC. */
export async function endOfId3Tags(file: ByteSource): Promise<number> {
  let end = 0;
  for (let count = 0; count < MAX_STACKED_TAGS; count++) {
    const tag = await tagAt(file, end);
    if (!tag) break;
    end = tag.end;
  }
  return end;
}

function decodeText(frame: Buffer): string {
  const text = frame.subarray(1);
  const encoding = ['latin1', text[0] === 0xfe ? 'utf-16be' : 'utf-16le', 'utf-16be', 'utf-8'][frame[0] ?? 0];
  return encoding === 'latin1' ? text.toString(encoding) : new TextDecoder(encoding).decode(text);
}

/** The artist of an ID3v2.2 or 2.3 tag as it was typed. music-metadata splits it at slashes, which ruins AC/DC. */
export async function readWholeArtist(file: ByteSource, tagStart: number): Promise<string | undefined> {
  const tag = await tagAt(file, tagStart);
  if (!tag || tag.version > 3 || tag.flags & IS_UNSYNCHRONISED_OR_EXTENDED) return undefined;
  const [artistId, headerBytes] = tag.version === 2 ? ['TP1', 6] : ['TPE1', HEADER_BYTES];
  let at = tagStart + HEADER_BYTES;
  for (let count = 0; count < MAX_FRAMES && at + headerBytes <= Math.min(tag.end, file.size); count++) {
    const header = await file.read(at, headerBytes);
    const size = header.readUIntBE(artistId.length, artistId.length);
    at += headerBytes;
    if (header.toString('latin1', 0, artistId.length) === artistId) {
      const isCompressedOrEncrypted = Boolean(header[9]);
      return isCompressedOrEncrypted ? undefined : decodeText(await file.read(at, Math.min(size, MAX_TEXT_BYTES)));
    }
    at += size;
  }
  return undefined;
}
