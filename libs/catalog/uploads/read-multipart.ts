import { createWriteStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { Busboy } from 'busboy';
import type { Request } from 'express';
import { Problem } from '#libs/platform/http';
import { storageUnavailable, uploadAborted } from './upload-errors.js';

export type FormFields = Record<string, string | string[]>;

export interface FileLimit {
  maxBytes: number;
  /** Makes the response to a larger file. */
  error: () => Problem;
}

interface Options {
  /** Where the part named `file` is written. */
  path: string;
  limit: FileLimit;
  /** Called with the fields that precede the file. It may throw, to reject the upload before the file is sent. */
  onFileStart: (fields: FormFields) => void;
}

const MAX_FIELDS = 100;
const MAX_FIELD_BYTES = 32 * 1024;
/** What a body may hold besides its file. */
const MAX_OVERHEAD_BYTES = 256 * 1024;
const WRITE_BUFFER_BYTES = 1024 * 1024;

const malformed = (): Problem =>
  new Problem(400, 'malformed_request', 'The multipart body is malformed or cut short. Check its boundary.');

/** Browsers and curl write a name's quotes and line breaks in this way, and escape nothing else. */
const unescapeFilename = (sent?: string): string | undefined => sent?.replace(/%(22|0D|0A)/g, decodeURIComponent);

async function createParser(request: Request, limit: FileLimit): Promise<Busboy> {
  if (!/^multipart\/form-data/i.test(request.headers['content-type'] ?? '')) {
    throw new Problem(415, 'unsupported_media_type', 'Send multipart/form-data with the file in a part named file.');
  }
  if (Number(request.headers['content-length']) > limit.maxBytes + MAX_OVERHEAD_BYTES) throw limit.error();
  const { default: busboy } = await import('busboy');
  // Busboy reports a limit when it is reached, not when it is passed.
  const limits = { fileSize: limit.maxBytes + 1, fieldSize: MAX_FIELD_BYTES, fields: MAX_FIELDS };
  try {
    return busboy({ headers: request.headers, defParamCharset: 'utf8', limits });
  } catch {
    throw malformed();
  }
}

/** Streams a form's file to disk and collects its fields, in whatever order they come. */
export async function readMultipart(
  request: Request,
  { path, limit, onFileStart }: Options,
): Promise<{ fields: FormFields; filename?: string }> {
  const parser = await createParser(request, limit);
  const fields = Object.create(null) as FormFields;
  let file: { name?: string; sink: ReturnType<typeof createWriteStream> } | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      const rejectField = (field: string, message: string): void => reject(Problem.invalid({ field, message }));
      parser.on('field', (sentName: string | undefined, value, { valueTruncated }) => {
        const name = sentName?.replace(/\[\d*]$/, '') ?? '';
        if (name === 'file') rejectField(name, 'must be a file, sent with a filename');
        if (valueTruncated) rejectField(name, 'is too long');
        const earlier = fields[name];
        fields[name] = earlier === undefined ? value : [earlier, value].flat();
      });
      parser.on('file', (name: string | undefined, content: Readable, { filename }) => {
        content.on('error', () => reject(malformed()));
        if (name !== 'file' || file) {
          rejectField(name ?? 'file', 'is a file too many: send exactly one, in the part named file');
          return;
        }
        file = { name: filename, sink: createWriteStream(path, { highWaterMark: WRITE_BUFFER_BYTES }) };
        file.sink.on('error', (cause) => reject(storageUnavailable(cause)));
        content.once('limit', () => reject(limit.error())).pipe(file.sink);
        Promise.resolve({ ...fields })
          .then(onFileStart)
          .catch(reject);
      });
      parser.once('fieldsLimit', () => rejectField('body', `must have at most ${MAX_FIELDS} fields`));
      parser.on('error', () => reject(malformed())).once('finish', resolve);
      let received = 0;
      request.on('data', ({ length }: Buffer) => {
        if ((received += length) > limit.maxBytes + MAX_OVERHEAD_BYTES) reject(limit.error());
      });
      finished(request).catch(() => reject(uploadAborted()));
      request.pipe(parser);
    });
    if (!file) throw Problem.invalid({ field: 'file', message: 'is required' });
    await finished(file.sink).catch((cause: unknown) => Promise.reject(storageUnavailable(cause)));
    return { fields: { ...fields }, filename: unescapeFilename(file.name) };
  } catch (error) {
    request.unpipe(parser).removeAllListeners('data');
    // The file must be closed before its folder is removed.
    if (file) await finished(file.sink.destroy()).catch(() => undefined);
    throw error;
  }
}
