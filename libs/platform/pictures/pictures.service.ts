import { randomUUID } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Request } from 'express';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { Sweeper } from '#libs/platform/jobs';
import { Storage, TempFolderService } from '#libs/platform/storage';
import { type EncodedPicture, encodePicture } from './encode-picture.js';
import { LARGEST_SIZE, type PictureSize } from './picture-limits.js';
import type { Picture, PictureSubject } from './picture.entity.js';
import { type NewPicture, PicturesRepository } from './pictures.repository.js';
import { receivePicture } from './receive-picture.js';

/**
 * Locks the subject and points it at the new picture. It may discard the pictures at the subject's path first, which
 * leaves the new one alone. The picture is kept only if the transaction commits.
 */
type Attach<Result> = (tx: Transaction, picture: NewPicture) => Promise<Result>;

const MAX_WAITING = 50;
const SWEEP_EVERY = 5000;
const SWEEP_BATCH = 100;

const folderOf = (id: string): string => `pictures/${id.slice(0, 2)}/${id}`;

export function pictureFile(
  { id, bytesBySize, contentType }: NewPicture,
  size: PictureSize = LARGEST_SIZE,
): { key: string; size: number; contentType: string } {
  return { key: `${folderOf(id)}/${size}`, size: bytesBySize[size], contentType };
}

/** Encodes and stores pictures, and removes the files of those that are discarded. */
@Injectable()
export class PicturesService implements OnModuleInit {
  private lastEncoding: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  constructor(
    private readonly database: Database,
    private readonly pictures: PicturesRepository,
    private readonly storage: Storage,
    private readonly tempFolders: TempFolderService,
    private readonly sweeper: Sweeper,
  ) {}

  onModuleInit(): void {
    this.sweeper.every(SWEEP_EVERY, 'discarded-pictures', () => this.removeDiscarded());
  }

  /** Takes the picture from a multipart request. */
  upload<Result>(request: Request, subject: PictureSubject, attach: Attach<Result>): Promise<Result> {
    return this.tempFolders.use(async (folder) => {
      const path = join(folder, 'upload');
      await receivePicture(request, path);
      return this.save(() => readFile(path), subject, attach);
    });
  }

  /** Throws an `UnusablePictureError` when the file is at fault. */
  async save<Result>(read: () => Promise<Buffer>, subject: PictureSubject, attach: Attach<Result>): Promise<Result> {
    const picture = await this.store(await this.encodeInTurn(read), subject);
    return this.database.transaction(async (tx) => {
      const result = await attach(tx, picture);
      if (!(await this.pictures.markInUse(tx, picture.id))) throw new Error('The picture took too long to store');
      return result;
    });
  }

  /** One at a time, because decoding a large picture can take hundreds of megabytes. */
  private encodeInTurn(read: () => Promise<Buffer>): Promise<EncodedPicture> {
    if (this.waiting >= MAX_WAITING) {
      throw new Problem(503, 'service_unavailable', 'Too many pictures are waiting to be resized. Try again shortly.');
    }
    this.waiting++;
    const encoding = this.lastEncoding.then(read).then(encodePicture);
    this.lastEncoding = encoding.catch(() => undefined).then(() => this.waiting--);
    return encoding;
  }

  private async store({ contentType, files }: EncodedPicture, subject: PictureSubject): Promise<NewPicture> {
    const bytesBySize = Object.fromEntries(files.map(({ size, bytes }) => [size, bytes.length]));
    const picture = { ...subject, id: randomUUID(), contentType, bytesBySize: bytesBySize as Picture['bytesBySize'] };
    await this.pictures.insertPending(picture);
    try {
      await this.tempFolders.use(async (folder) => {
        for (const { size, bytes } of files) {
          const path = join(folder, String(size));
          await writeFile(path, bytes);
          await this.storage.put(pictureFile(picture, size).key, path);
        }
      });
    } catch (cause) {
      throw new Problem(503, 'service_unavailable', 'The picture cannot be stored just now. Try again.', { cause });
    }
    return picture;
  }

  private async removeDiscarded(): Promise<boolean> {
    const ids = await this.pictures.claimDue(SWEEP_BATCH);
    for (const id of ids) {
      await this.storage.remove(folderOf(id));
      await this.pictures.delete(id);
    }
    return ids.length === SWEEP_BATCH;
  }
}
