import type { ByteSource } from './byte-source.js';
import { type AudioFormat, FORMATS } from './formats.js';
import { adtsFrame, hasFramesAt, mpegFrame } from './mpeg-frames.js';

const SAMPLE_BYTES = 64 * 1024;
/** A recording of a stream starts in the middle of a frame. */
const MAX_BYTES_BEFORE_FRAMES = 4096;
/** Taggers leave padding, or the rest of an older tag, behind their own. */
const MAX_BYTES_AFTER_TAG = 48 * 1024;

const SIGNATURES: [RegExp, AudioFormat | undefined][] = [
  [/^(RIFF|RF64|BW64).{4}WAVE/s, FORMATS.wav],
  [/^FORM.{4}AIF[FC]/s, FORMATS.aiff],
  [/^fLaC/, FORMATS.flac],
  [/^OggS.{23,40}(vorbis|OpusHead|FLAC)/s, FORMATS.ogg],
  [/^.{4}ftyp/s, FORMATS.m4a],
  [/^riff\x2e\x91\xcf.{17}wave/s, FORMATS.w64],
  [/^caff.{4}desc/s, FORMATS.caf],
  [/^wvpk/, FORMATS.wavpack],
  [/^#!AMR(-WB)?\n/, FORMATS.amr],
  // Archives, video and programs, which the frame search could mistake for the audio embedded in them.
  [/^(RIFF|OggS|PK|Rar!|FLV|MZ|.ELF|.{257}ustar)/s, undefined],
];

const MATROSKA = /^.E\xdf\xa3/s;

/** A Matroska or WebM file lists its tracks near its start. Each has a CodecID element: 0x86, a length, then the name. */
function hasOnlyAudioTracks(sample: Buffer): boolean {
  const [header = ''] = sample.toString('latin1').split('\x1fC\xb6u', 1);
  return /\x86[\x81-\xa0]A_[A-Z]{3}/.test(header) && !/\x86[\x81-\xa0]V_[A-Z]{2}/.test(header);
}

/** Detects the format from the content alone. `start` is the end of the ID3 tags in front, if there are any. */
export async function recogniseFormat(file: ByteSource, start: number): Promise<AudioFormat | undefined> {
  const sample = await file.read(start, SAMPLE_BYTES);
  const head = sample.toString('latin1', 0, 512);
  if (MATROSKA.test(head)) return hasOnlyAudioTracks(sample) ? FORMATS.webm : undefined;
  const known = SIGNATURES.find(([signature]) => signature.test(head));
  if (known) return known[1];
  const limit = start > 0 ? MAX_BYTES_AFTER_TAG : MAX_BYTES_BEFORE_FRAMES;
  for (let at = sample.indexOf(0xff); at >= 0 && at < limit; at = sample.indexOf(0xff, at + 1)) {
    if (hasFramesAt(sample, at, mpegFrame)) return FORMATS.mp3;
    if (hasFramesAt(sample, at, adtsFrame)) return FORMATS.adts;
  }
  return undefined;
}
