import type { ByteSource } from './byte-source.js';
import { MAX_TAG_BYTES } from './read-metadata.js';

const HEADER_BYTES = 10;
const HAS_FOOTER = 0x10;
const IS_UNSYNCHRONISED = 0x80;
const IS_EXTENDED = 0x40;
const MAX_STACKED_TAGS = 8;
const MAX_FRAMES = 256;
const MAX_TEXT_BYTES = 4096;
/** The format flags of a frame, by the tag's version. */
const COMPRESSED_OR_ENCRYPTED: Record<number, number> = { 3: 0xc0, 4: 0x0c };
const FRAME_IS_UNSYNCHRONISED = 0x02;
const FRAME_HAS_LENGTH = 0x01;

/** The values of text frames, by frame id. */
export type Id3Texts = Partial<Record<string, string[]>>;

const syncsafe = (bytes: Buffer): number => bytes.reduce((sum, byte) => sum * 128 + (byte & 0x7f), 0);
const resynchronise = (bytes: Buffer): Buffer =>
  Buffer.from(bytes.toString('latin1').replaceAll('\xff\0', '\xff'), 'latin1');

async function tagAt(
  file: ByteSource,
  at: number,
): Promise<{ version: number; flags: number; end: number } | undefined> {
  const header = await file.read(at, HEADER_BYTES);
  if (header.length < HEADER_BYTES || header.toString('latin1', 0, 3) !== 'ID3') return undefined;
  const flags = header.readUInt8(5);
  const size = syncsafe(header.subarray(6));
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

function frameValues(content: Buffer, version: number, flags: number): string[] {
  if (flags & (COMPRESSED_OR_ENCRYPTED[version] ?? 0)) return [];
  let bytes = content.subarray(0, MAX_TEXT_BYTES);
  if (version === 4 && flags & FRAME_IS_UNSYNCHRONISED) bytes = resynchronise(bytes);
  if (version === 4 && flags & FRAME_HAS_LENGTH) bytes = bytes.subarray(4);
  return decodeText(bytes).replaceAll('\uFEFF', '').split('\0').filter(Boolean);
}

/**
 * The text frames of an ID3v2 tag as they were typed. music-metadata splits them at slashes and drops what is in
 * brackets, which ruins AC/DC and Techno (Raw / Deep).
 */
export async function readId3Texts(file: ByteSource, tagStart: number): Promise<Id3Texts> {
  const tag = await tagAt(file, tagStart);
  if (!tag || tag.end - tagStart > MAX_TAG_BYTES) return {};
  const { version, flags, end } = tag;
  let body = await file.read(tagStart + HEADER_BYTES, end - tagStart - HEADER_BYTES);
  if (version < 4 && flags & IS_UNSYNCHRONISED) body = resynchronise(body);
  const [idBytes, headerBytes] = version === 2 ? [3, 6] : [4, HEADER_BYTES];
  const sizeAt = (at: number): number =>
    version === 4 ? syncsafe(body.subarray(at, at + 4)) : body.readUIntBE(at, idBytes);
  let at = flags & IS_EXTENDED && body.length > 4 ? sizeAt(0) + (version === 3 ? 4 : 0) : 0;
  const texts: Id3Texts = {};
  for (let count = 0; count < MAX_FRAMES && at + headerBytes <= body.length; count++) {
    const id = body.toString('latin1', at, at + idBytes);
    const content = body.subarray(at + headerBytes, at + headerBytes + sizeAt(at + idBytes));
    if (/^T[A-Z\d]+$/.test(id)) (texts[id] ??= []).push(...frameValues(content, version, body[at + 9] ?? 0));
    at += headerBytes + content.length;
  }
  return texts;
}
