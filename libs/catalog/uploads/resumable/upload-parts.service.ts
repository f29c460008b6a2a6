import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import { Problem } from '#libs/platform/http';
import { Storage } from '#libs/platform/storage';
import { StrayFilesService } from '../cleanup/stray-files.service.js';
import { throwStorageError } from '../upload-errors.js';
import type { ResumableUpload } from './resumable-upload.entity.js';
import { ResumableUploadsRepository } from './resumable-uploads.repository.js';

export const partsFolder = (uploadId: string): string => `resumable/${uploadId}`;

export const offsetMismatch = (): Problem =>
  new Problem(409, 'offset_mismatch', 'The upload is at another offset. Ask for it with HEAD and go on from there.');

/** The bytes of unfinished uploads. They are in the shared storage, so that any replica can continue one. */
@Injectable()
export class UploadPartsService {
  constructor(
    private readonly uploads: ResumableUploadsRepository,
    private readonly storage: Storage,
    private readonly strayFiles: StrayFilesService,
  ) {}

  /** Stores the file at `path` as the next part, and returns the upload at its new offset. */
  append(upload: ResumableUpload, path: string, size: number): Promise<ResumableUpload> {
    const key = `${partsFolder(upload.id)}/${randomUUID()}`;
    return this.strayFiles.storeAndRecord(
      key,
      () => this.storage.put(key, path).catch(throwStorageError),
      async (tx) => {
        const updated = await this.uploads.addPart(tx, upload, size, key);
        if (!updated) throw offsetMismatch();
        return updated;
      },
    );
  }

  /** Writes the stored parts, then the last one, to `path`. */
  async join(upload: ResumableUpload, lastPartPath: string, path: string): Promise<void> {
    const parts = await this.uploads.findParts(upload);
    if (parts.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0) !== upload.receivedBytes) throw offsetMismatch();
    const { storage } = this;
    async function* inOrder(): AsyncIterable<Buffer> {
      for (const { storageKey, sizeBytes } of parts) yield* storage.read(storageKey, { start: 0, end: sizeBytes - 1 });
      yield* createReadStream(lastPartPath) as AsyncIterable<Buffer>;
    }
    await pipeline(inOrder(), createWriteStream(path)).catch(throwStorageError);
  }
}
