/** Returns the length of the frame whose header is at `at`, or 0 when none is. */
type FrameReader = (bytes: Buffer, at: number) => number;

const HEADER_BYTES = 6;
const MIN_CONSECUTIVE_FRAMES = 3;
const MPEG1_KILOBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG1_LAYER2_KILOBITS = [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
const MPEG2_KILOBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const MPEG1_RATES = [44_100, 48_000, 32_000];
/** By the header's version bits: MPEG 2.5, reserved, MPEG 2, MPEG 1. */
const RATE_DIVISORS = [4, 0, 2, 1];

/** Layer III (MP3) or Layer II (MP2). */
export const mpegFrame: FrameReader = (bytes, at) => {
  const header = bytes.readUInt32BE(at);
  const layer = header >>> 21 === 0x7ff ? 4 - ((header >>> 17) & 3) : 0;
  const divisor = RATE_DIVISORS[(header >>> 19) & 3];
  const mpeg1Kilobits = layer === 2 ? MPEG1_LAYER2_KILOBITS : MPEG1_KILOBITS;
  const kilobits = (divisor === 1 ? mpeg1Kilobits : MPEG2_KILOBITS)[(header >>> 12) & 15];
  const rate = MPEG1_RATES[(header >>> 10) & 3];
  if ((layer !== 2 && layer !== 3) || !divisor || !kilobits || !rate) return 0;
  const samples = divisor === 1 || layer === 2 ? 1152 : 576;
  return Math.floor((samples * 125 * kilobits * divisor) / rate) + ((header >>> 9) & 1);
};

export const adtsFrame: FrameReader = (bytes, at) => {
  const hasHeader = (bytes.readUInt16BE(at) & 0xfff6) === 0xfff0 && ((bytes.readUInt8(at + 2) >> 2) & 15) < 13;
  const length = (bytes.readUIntBE(at + 3, 3) >> 5) & 0x1fff;
  return hasHeader && length > HEADER_BYTES ? length : 0;
};

/** One header proves nothing: two bytes of any file may look like it. Frames that follow each other do. */
export function hasFramesAt(bytes: Buffer, start: number, frameAt: FrameReader): boolean {
  let at = start;
  for (let count = 0; count < MIN_CONSECUTIVE_FRAMES; count++) {
    if (at + HEADER_BYTES > bytes.length) return count > 1 && at === bytes.length;
    const length = frameAt(bytes, at);
    if (length === 0) return false;
    at += length;
  }
  return true;
}
