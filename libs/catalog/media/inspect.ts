import { rename } from 'node:fs/promises';
import type { IFormat } from 'music-metadata';
import { type ByteSource, withByteSource } from './byte-source.js';
import { readCafInfo } from './caf.js';
import { extractTags, tagsFromFields } from './extract-tags.js';
import { type AudioFacts, type AudioFormat, formatOf, FORMATS } from './formats.js';
import { endOfId3Tags, readId3Texts } from './id3.js';
import { readAiffHeader, readWavHeader } from './pcm-headers.js';
import { recogniseFormat } from './recognise.js';
import { MAX_TAG_BYTES, readId3Chunk, readMetadata } from './read-metadata.js';
import { mergeTags, type Tags } from './tags.js';

interface Description {
  facts: AudioFacts;
  tags: Tags;
}

export interface InspectedAudio extends Description {
  format: AudioFormat;
  /** Where the file is now: its name has gained the format's extension. */
  path: string;
}

/** Up to this size, a duration that is in no header is found by reading the file through. */
const MAX_READ_THROUGH_BYTES = 2 * 1024 * 1024;
const OPUS_RATE = 48_000;
const CODEC_NAMES = /aac|alac|flac|vorbis|opus|samr|sawb|layer 2/;
const FFMPEG_CODEC_NAMES: Partial<Record<string, string>> = { samr: 'amr_nb', sawb: 'amr_wb', 'layer 2': 'mp2' };

function codecOf(format: AudioFormat, described = ''): string | null {
  const [name] = CODEC_NAMES.exec(described.toLowerCase()) ?? [];
  if (name) return FFMPEG_CODEC_NAMES[name] ?? name;
  if (format === FORMATS.wavpack) return 'wavpack';
  return format === FORMATS.mp3 ? 'mp3' : null;
}

function extractFacts(format: AudioFormat, found: Partial<IFormat>, wasReadThrough: boolean): AudioFacts {
  const codec = codecOf(format, found.codec ?? found.trackInfo?.find(({ audio }) => audio)?.codecName);
  // Without reading to the end, music-metadata reports the length of an Ogg file's first pages.
  const isDurationReliable = wasReadThrough || format !== FORMATS.ogg;
  return {
    codec,
    durationSeconds: isDurationReliable ? (found.duration ?? null) : null,
    sampleRate: codec === 'opus' ? OPUS_RATE : (found.sampleRate ?? null),
    // The header of a WavPack block describes only its own pair of channels.
    channels: format === FORMATS.wavpack ? null : (found.numberOfChannels ?? null),
  };
}

async function describePcm(file: ByteSource, path: string, format: AudioFormat): Promise<Description | undefined> {
  const header = await (format === FORMATS.wav ? readWavHeader(file) : readAiffHeader(file));
  if (!header) return undefined;
  const { facts, tags, id3 } = header;
  const id3Tags =
    id3 && extractTags(await readId3Chunk(path, id3, { skipCovers: true }), await readId3Texts(file, id3.start));
  return { facts, tags: mergeTags(id3Tags ?? {}, tags) };
}

/** MP4 also holds films and photographs. An audio file's chapter pictures are a video track too. */
async function isAudioMp4(file: ByteSource, { codec }: AudioFacts, hasVideo = false): Promise<boolean> {
  return codec !== null && (!hasVideo || /^M4[AB]/.test((await file.read(8, 4)).toString('latin1')));
}

async function describeCompressed(
  file: ByteSource,
  path: string,
  format: AudioFormat,
  id3Bytes: number,
): Promise<Description | undefined> {
  const duration = file.size <= MAX_READ_THROUGH_BYTES;
  const metadata = id3Bytes > MAX_TAG_BYTES ? undefined : await readMetadata(path, { duration, skipCovers: true });
  const facts = extractFacts(format, metadata?.format ?? {}, duration);
  if (format === FORMATS.m4a && !(await isAudioMp4(file, facts, metadata?.format.hasVideo))) return undefined;
  const tags =
    format === FORMATS.caf
      ? tagsFromFields(await readCafInfo(file))
      : extractTags(metadata, await readId3Texts(file, 0));
  return { facts, tags: mergeTags(tags) };
}

function describe(
  file: ByteSource,
  path: string,
  format: AudioFormat,
  id3Bytes: number,
): Promise<Description | undefined> {
  const isPcm = format === FORMATS.wav || format === FORMATS.aiff;
  return isPcm ? describePcm(file, path, format) : describeCompressed(file, path, format, id3Bytes);
}

/** Replaces out-of-range values with null, since a damaged header may hold anything. */
function dropImplausible({ codec, durationSeconds, sampleRate, channels }: AudioFacts): AudioFacts {
  const upTo = (max: number, value: number | null): number | null =>
    value && value > 0 && value <= max ? value : null;
  return {
    codec,
    durationSeconds: upTo(1e7, durationSeconds && Math.round(durationSeconds * 1000) / 1000),
    sampleRate: upTo(1e7, sampleRate && Math.round(sampleRate)),
    channels: upTo(255, channels),
  };
}

/** What the headers and tags say, without decoding. Undefined when the file is not audio of a supported format. */
export async function inspectAudio(receivedPath: string): Promise<InspectedAudio | undefined> {
  return withByteSource(receivedPath, async (file) => {
    const id3Bytes = await endOfId3Tags(file);
    const format = await recogniseFormat(file, id3Bytes);
    if (!format) return undefined;
    const path = `${receivedPath}.${format.extension}`;
    await rename(receivedPath, path);
    const found = await describe(file, path, format, id3Bytes);
    return found && { format, path, facts: dropImplausible(found.facts), tags: found.tags };
  });
}

/** The tags of a stored original. The path must end in the format's extension. */
export function readTags(path: string, contentType: string): Promise<Tags> {
  return withByteSource(
    path,
    async (file) => (await describe(file, path, formatOf(contentType), await endOfId3Tags(file)))?.tags ?? {},
  );
}
