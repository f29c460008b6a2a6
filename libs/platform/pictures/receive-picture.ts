import { createWriteStream } from 'node:fs';
import { finished, pipeline } from 'node:stream/promises';
import type { Busboy } from 'busboy';
import type { Request } from 'express';
import { Problem } from '#libs/platform/http';
import { UnusablePictureError } from './picture-errors.js';
import { MAX_PICTURE_BYTES } from './picture-limits.js';

const MAX_BODY_BYTES = MAX_PICTURE_BYTES + 64 * 1024;
const MAX_RECEIVE_TIME = 300_000;

const malformed = (): Problem =>
  new Problem(400, 'malformed_request', 'The multipart body is malformed or cut short. Check its boundary.');

async function createParser({ headers }: Request): Promise<Busboy> {
  if (!/^multipart\/form-data/i.test(headers['content-type'] ?? '')) {
    throw new Problem(415, 'unsupported_media_type', 'Send multipart/form-data with the picture in a part named file.');
  }
  if (Number(headers['content-length']) > MAX_BODY_BYTES) throw UnusablePictureError.tooManyBytes();
  const { default: busboy } = await import('busboy');
  try {
    return busboy({ headers });
  } catch {
    throw malformed();
  }
}

/** Writes the one part of a form, a file named `file`, to `path`. */
export async function receivePicture(request: Request, path: string): Promise<void> {
  const parser = await createParser(request);
  const deadline = setTimeout(() => request.destroy(), MAX_RECEIVE_TIME);
  let written: Promise<void> | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      const rejectPart = (field = 'file'): void =>
        reject(Problem.invalid({ field, message: 'is not expected: send one file, in a part named file' }));
      parser.on('field', (name) => rejectPart(name));
      parser.on('file', (name, content) => {
        content.on('error', () => reject(malformed()));
        if (name !== 'file' || written) rejectPart(name);
        else (written = pipeline(content, createWriteStream(path))).catch(reject);
      });
      parser.on('error', () => reject(malformed())).once('finish', resolve);
      let received = 0;
      request.on('data', ({ length }: Buffer) => {
        if ((received += length) > MAX_BODY_BYTES) reject(UnusablePictureError.tooManyBytes());
      });
      finished(request).catch(() => reject(malformed()));
      request.pipe(parser);
    });
    if (!written) throw Problem.invalid({ field: 'file', message: 'is required' });
    await written;
  } finally {
    clearTimeout(deadline);
    request.unpipe(parser).removeAllListeners('data');
    parser.destroy();
    // The file must be closed before its folder is removed.
    await written?.catch(() => undefined);
  }
}
