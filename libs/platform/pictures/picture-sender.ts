import { buffer } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { isCached, requestedRange, Storage } from '#libs/platform/storage';
import { DEFAULT_SIZE, PICTURE_SIZES } from './picture-limits.js';
import { PictureLinks } from './picture-links.js';
import type { PictureQuery } from './picture.dto.js';
import type { Picture } from './picture.entity.js';
import { PicturesRepository } from './pictures.repository.js';
import { pictureFile } from './pictures.service.js';

export interface PictureExchange {
  query: PictureQuery;
  request: Request;
  response: Response;
}

const CACHE_FOR_GOOD = 'public, max-age=31536000, immutable';
const REVALIDATE = 'private, no-cache';

@Injectable()
export class PictureSender {
  constructor(
    private readonly database: Database,
    private readonly storage: Storage,
    private readonly pictures: PicturesRepository,
    private readonly links: PictureLinks,
  ) {}

  /** A link's grant opens the cover. Without one, `getVisible` must throw for a caller who may not see its subject. */
  async sendCover(
    exchange: PictureExchange,
    { path, subject }: { path: string; subject: string },
    getVisible: () => Promise<{ isPublic: boolean }>,
  ): Promise<void> {
    const picture = await this.pictures.findByPath(this.database, path);
    const isGranted = picture !== null && this.links.isGranted(picture.id, exchange.query.grant);
    const isPublic = !isGranted && (await getVisible()).isPublic;
    if (!picture) throw new Problem(404, 'not_found', `No cover has been uploaded for this ${subject}.`);
    await this.send(exchange, picture, isPublic);
  }

  /** Access must be checked first. Only a public picture, asked for by its id, may enter a shared cache. */
  async send({ query, request, response }: PictureExchange, picture: Picture, isPublic: boolean): Promise<void> {
    const size = PICTURE_SIZES.find((known) => String(known) === query.size) ?? DEFAULT_SIZE;
    const etag = `"${picture.id}-${size}"`;
    const caching = isPublic && query.v === picture.id ? CACHE_FOR_GOOD : REVALIDATE;
    const headers = { ETag: etag, 'Cache-Control': caching, 'Accept-Ranges': 'bytes' };
    if (isCached(request, etag)) {
      response.status(304).set(headers).end();
      return;
    }
    const file = pictureFile(picture, size);
    const part = requestedRange(request, etag, file.size);
    // Read before any header is set, so that an error is never cached.
    const bytes = await buffer(this.storage.read(file.key, part ?? { start: 0, end: file.size - 1 })).catch(
      (cause: unknown) => {
        throw new Problem(503, 'service_unavailable', 'The picture cannot be read just now. Try again.', { cause });
      },
    );
    if (response.headersSent) return;
    if (part) response.status(206).set('Content-Range', `bytes ${part.start}-${part.end}/${file.size}`);
    response.set(headers).type(file.contentType).send(bytes);
  }
}
