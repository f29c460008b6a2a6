import { createHash } from 'node:crypto';
import { finished, pipeline } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import { create as contentDisposition } from 'content-disposition';
import type { Request, Response } from 'express';
import { Problem } from '#libs/platform/http';
import { portableFilename, portablePaths } from './portable-names.js';
import { isCached } from './range-requests.js';
import { Storage } from './storage.js';
import { zipArchive } from './zip-archive.js';

/** The names may be any text: they are made portable and distinct. */
export interface ZippedFile {
  key: string;
  size: number;
  filename: string;
  folder?: string;
}

export interface Zip {
  /** Without the extension. */
  name: string;
  files: ZippedFile[];
  modifiedAt: Date;
}

const isClientGone = (error: unknown): boolean =>
  (error as NodeJS.ErrnoException).code === 'ERR_STREAM_PREMATURE_CLOSE';

/** Responds to a GET or HEAD with stored files as one ZIP, which is put together as it is sent. */
@Injectable()
export class ZipSender {
  constructor(private readonly storage: Storage) {}

  /** `onSending` is awaited once the storage has returned the first chunk, and only when bytes are sent. */
  async send(request: Request, response: Response, zip: Zip, onSending?: () => Promise<void>): Promise<void> {
    // A stored file never changes under its key.
    const etag = `"${createHash('sha256').update(JSON.stringify(zip.files)).digest('hex')}"`;
    // A range would need the checksums of files that it does not include.
    response.set({ ETag: etag, 'Cache-Control': 'private, no-cache', 'Accept-Ranges': 'none' });
    if (isCached(request, etag)) {
      response.status(304).end();
      return;
    }
    let onRead = (): void => undefined;
    const firstRead = new Promise<void>((resolve) => (onRead = resolve));
    const paths = portablePaths(zip.files);
    const { size, stream } = zipArchive(
      zip.files.map((file, index) => ({
        path: paths[index] ?? '',
        size: file.size,
        read: () => this.read(file, onRead),
      })),
      zip.modifiedAt,
    );
    const headers = {
      'Content-Type': 'application/zip',
      'Content-Length': size,
      'Content-Disposition': contentDisposition(portableFilename(`${zip.name}.zip`)),
    };
    try {
      if (request.method === 'HEAD') {
        response.set(headers).end();
        return;
      }
      await Promise.race([firstRead, finished(stream)]);
      if (!response.destroyed) await onSending?.();
      if (response.destroyed || response.writableEnded) return;
      await pipeline(stream, response.set(headers));
    } catch (cause) {
      if (cause instanceof Problem) throw cause;
      if (isClientGone(cause)) return;
      throw new Problem(503, 'service_unavailable', 'The files cannot be read just now. Try again shortly.', { cause });
    } finally {
      stream.destroy();
    }
  }

  private async *read({ key, size }: ZippedFile, onRead: () => void): AsyncIterable<Buffer> {
    for await (const chunk of size > 0 ? this.storage.read(key, { start: 0, end: size - 1 }) : [Buffer.alloc(0)]) {
      onRead();
      yield chunk;
    }
  }
}
