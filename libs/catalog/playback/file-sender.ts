import { text } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import { create as contentDisposition } from 'content-disposition';
import type { Request, Response } from 'express';
import type { StoredFile } from '#libs/catalog/tracks';
import { Problem } from '#libs/platform/http';
import { type ByteRange, isCached, requestedRange, Storage } from '#libs/platform/storage';

export type OnSending = (range: ByteRange) => Promise<void> | undefined;

export interface SentFile extends StoredFile {
  /** The ETag, without quotes. */
  tag: string;
  /** Sends the file as an attachment with this name. */
  filename?: string;
}

const unreadable = (cause: unknown): Problem =>
  new Problem(503, 'service_unavailable', 'The file cannot be read just now. Try again shortly.', { cause });

/** Resolves to true once the chunk is flushed and its buffer can be reused, or to false if the client disconnects. */
function write(response: Response, chunk: Buffer): Promise<boolean> {
  return new Promise((resolve) => {
    const gone = (): void => resolve(false);
    response.once('close', gone).write(chunk, (error) => {
      response.off('close', gone);
      resolve(!error);
    });
  });
}

/** Responds to a GET or HEAD with a stored file, honouring Range, If-Range and If-None-Match. */
@Injectable()
export class FileSender {
  constructor(private readonly storage: Storage) {}

  /** `onSending` is awaited once the storage has returned the first chunk, and only when bytes are sent. */
  async send(request: Request, response: Response, file: SentFile, onSending?: OnSending): Promise<void> {
    const etag = `"${file.tag}"`;
    // A cache must revalidate each time, because access can be revoked.
    response
      .setHeader('ETag', etag)
      .setHeader('Cache-Control', 'private, no-cache')
      .setHeader('Accept-Ranges', 'bytes');
    if (isCached(request, etag)) {
      response.status(304).end();
      return;
    }
    const part = requestedRange(request, etag, file.size);
    const range = part ?? { start: 0, end: file.size - 1 };
    if (part) response.status(206).setHeader('Content-Range', `bytes ${part.start}-${part.end}/${file.size}`);
    response.setHeader('Content-Type', file.contentType).setHeader('Content-Length', range.end + 1 - range.start);
    if (file.filename) response.setHeader('Content-Disposition', contentDisposition(file.filename));
    if (request.method === 'HEAD') response.end();
    else await this.sendBytes(response, file.key, range, onSending);
  }

  /** For a small text file that is rewritten for each caller. */
  async readText({ key, size }: Pick<StoredFile, 'key' | 'size'>): Promise<string> {
    return text(this.storage.read(key, { start: 0, end: size - 1 })).catch((cause: unknown) => {
      throw unreadable(cause);
    });
  }

  private async sendBytes(response: Response, key: string, range: ByteRange, onSending?: OnSending): Promise<void> {
    const isOver = (): boolean => response.destroyed || response.writableEnded;
    let isFirst = true;
    try {
      for await (const chunk of this.storage.read(key, range, { isConsumedInTurn: true })) {
        if (isFirst) await onSending?.(range);
        isFirst = false;
        if (isOver() || !(await write(response, chunk))) return;
      }
      response.end();
    } catch (cause) {
      throw cause instanceof Problem ? cause : unreadable(cause);
    }
  }
}
