import { Problem } from '#libs/platform/http';
import { MAX_PICTURE_BYTES, MAX_PICTURE_PIXELS } from './picture-limits.js';

const FORMATS = 'JPEG, PNG, WebP, GIF, AVIF or TIFF';
const BYTE_LIMIT = `${MAX_PICTURE_BYTES / 1024 / 1024} MiB`;
const PIXEL_LIMIT = `${MAX_PICTURE_PIXELS / 1_000_000} megapixels`;

export const PICTURE_ERRORS = {
  400: { malformed_request: 'The multipart body is malformed or cut short.' },
  413: { picture_too_large: `The picture has over ${BYTE_LIMIT} or ${PIXEL_LIMIT}.` },
  415: {
    unsupported_media_type: 'The body is not multipart/form-data.',
    unsupported_picture: `The file is not ${FORMATS}.`,
  },
  422: { damaged_picture: 'The picture cannot be decoded.' },
};

/** The file is at fault, so trying again does not help. */
export class UnusablePictureError extends Problem {
  static tooManyBytes(): UnusablePictureError {
    return new this(413, 'picture_too_large', `A picture may have at most ${BYTE_LIMIT}. Save a smaller copy.`);
  }

  static tooManyPixels(width: number, height: number): UnusablePictureError {
    const detail = `The picture has ${width} × ${height} pixels, and the limit is ${PIXEL_LIMIT}. Save a smaller copy.`;
    return new this(413, 'picture_too_large', detail);
  }

  static unsupported(what: string): UnusablePictureError {
    return new this(415, 'unsupported_picture', `${what} is not accepted. Save the picture as ${FORMATS}.`);
  }

  static damaged(cause: unknown): UnusablePictureError {
    return new this(422, 'damaged_picture', 'The picture is damaged or cut short. Save it again.', { cause });
  }
}
