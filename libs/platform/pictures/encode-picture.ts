import { UnusablePictureError } from './picture-errors.js';
import {
  LARGEST_SIZE,
  MAX_PICTURE_BYTES,
  MAX_PICTURE_PIXELS,
  PICTURE_SIZES,
  type PictureSize,
} from './picture-limits.js';

export interface EncodedPicture {
  contentType: string;
  files: { size: PictureSize; bytes: Buffer }[];
}

const ACCEPTED = /^(\xff\xd8\xff|\x89PNG|GIF8[79]a|RIFF.{4}WEBP|II\*\0|MM\0\*|.{4}ftyp.{0,40}avi[fs])/s;
const MAX_DECODE_SECONDS = 30;
const QUALITY = 82;

/** The content decides, and before sharp sees it, so that its other decoders (SVG above all) never run. */
function assertAcceptedFormat(bytes: Buffer): void {
  const head = bytes.toString('latin1', 0, 1024);
  if (ACCEPTED.test(head)) return;
  if (/^.{4}ftyp(hei|hev|mif1|msf1)/s.test(head)) throw UnusablePictureError.unsupported('HEIC');
  throw UnusablePictureError.unsupported(/<svg/i.test(head) ? 'SVG' : 'This kind of file');
}

function rethrowAsDamaged(cause: unknown): never {
  throw UnusablePictureError.damaged(cause);
}

function hasTransparency(rgba: Buffer): boolean {
  for (let alpha = 3; alpha < rgba.length; alpha += 4) if (rgba[alpha] !== 255) return true;
  return false;
}

/** For audio tags, whose readers do not know WebP. `source` is one of our own stored pictures. */
export async function writeAsJpeg(source: string, target: string): Promise<void> {
  const { default: sharp } = await import('sharp');
  await sharp(source).flatten({ background: 'white' }).jpeg({ quality: 90 }).toFile(target);
}

/** Returns the first frame in every size: upright, in sRGB and never enlarged. JPEG, or WebP if it is transparent. */
export async function encodePicture(bytes: Buffer): Promise<EncodedPicture> {
  if (bytes.length > MAX_PICTURE_BYTES) throw UnusablePictureError.tooManyBytes();
  assertAcceptedFormat(bytes);
  const { default: sharp } = await import('sharp');
  sharp.cache(false);

  // This reads the header only.
  const { width, height } = await sharp(bytes, { limitInputPixels: false }).metadata().catch(rethrowAsDamaged);
  if (width * height > MAX_PICTURE_PIXELS) throw UnusablePictureError.tooManyPixels(width, height);

  // Phones write JPEG files that raise harmless warnings. The sizes are made from bare pixels, which have no metadata.
  const { data, info } = await sharp(bytes, { autoOrient: true, failOn: 'error', limitInputPixels: MAX_PICTURE_PIXELS })
    .timeout({ seconds: MAX_DECODE_SECONDS })
    .resize(LARGEST_SIZE, LARGEST_SIZE, { fit: 'inside', withoutEnlargement: true })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true })
    .catch(rethrowAsDamaged);

  const format = info.channels === 4 && hasTransparency(data) ? 'webp' : 'jpeg';
  const files: EncodedPicture['files'] = [];
  for (const size of PICTURE_SIZES) {
    const resized = sharp(data, { raw: { width: info.width, height: info.height, channels: info.channels } })
      .resize(size, size, { fit: 'inside', withoutEnlargement: true })
      .toFormat(format, { quality: QUALITY });
    files.push({ size, bytes: await resized.toBuffer() });
  }
  return { contentType: `image/${format}`, files };
}
