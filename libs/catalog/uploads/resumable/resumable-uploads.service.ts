import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { parseId, Problem } from '#libs/platform/http';
import { AttachmentIntakeService } from '../attachments/attachment-intake.service.js';
import { StrayFilesService } from '../cleanup/stray-files.service.js';
import { StorageQuotaService } from '../quota/storage-quota.service.js';
import { emptyFile, fileTooLarge, uploadAborted } from '../upload-errors.js';
import { UploadIntakeService } from '../upload-intake.service.js';
import { UploadLimiter } from '../upload-limiter.js';
import type { UploadRequest } from '../upload-request.js';
import { receiveParts } from './receive-parts.js';
import type { ResumableUpload } from './resumable-upload.entity.js';
import { ResumableUploadsRepository } from './resumable-uploads.repository.js';
import { isAttachment, parseMetadata } from './tus-metadata.js';
import { offsetMismatch, partsFolder, UploadPartsService } from './upload-parts.service.js';

export const MAX_OPEN_UPLOADS = 50;
const EXPIRY_BATCH = 100;
/** Errors about the file itself, which resending the last bytes cannot fix. */
const PERMANENT_ERRORS = ['unsupported_audio', 'malware_found', 'taken_down'];

function toUploadRequest(caller: Caller, metadata: string, startedAt?: Date): UploadRequest {
  const { filename, name, track_id: trackId, ...fields } = parseMetadata(metadata).values;
  return {
    caller,
    via: 'tus',
    startedAt,
    filename: filename ?? name,
    trackId: trackId ? parseId(trackId, 'track_id') : undefined,
    fields,
  };
}

@Injectable()
export class ResumableUploadsService {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly uploads: ResumableUploadsRepository,
    private readonly parts: UploadPartsService,
    private readonly limiter: UploadLimiter,
    private readonly intake: UploadIntakeService,
    private readonly attachmentIntake: AttachmentIntakeService,
    private readonly quota: StorageQuotaService,
    private readonly strayFiles: StrayFilesService,
  ) {}

  create(caller: Caller, sizeBytes: number, metadata: string, body?: IncomingMessage): Promise<ResumableUpload> {
    return this.limiter.run({ userId: caller.id }, body, async (folder) => {
      const request = toUploadRequest(caller, metadata);
      await this.check(request);
      if (sizeBytes === 0) throw emptyFile();
      if (sizeBytes > this.settings.MAX_UPLOAD_BYTES) throw fileTooLarge(this.settings.MAX_UPLOAD_BYTES);
      if (request.trackId) {
        // The sender's quota holds the bytes meanwhile, but they end up in the owner's.
        const limit = await this.quota.fileLimit(caller, request.trackId);
        if (sizeBytes > limit.maxBytes) throw limit.error();
      }
      const id = randomUUID();
      const upload = await this.database.transaction(async (tx) => {
        const inserted = await this.uploads.insert(
          tx,
          { id, ownerId: caller.id, sizeBytes, metadata },
          MAX_OPEN_UPLOADS,
        );
        await this.quota.assertWithinQuota(tx, caller.id);
        return inserted;
      });
      if (!upload) {
        const detail = `You have ${MAX_OPEN_UPLOADS} unfinished uploads. Finish or delete one, or let them expire.`;
        throw new Problem(429, 'too_many_unfinished_uploads', detail);
      }
      if (!body) return upload;
      try {
        const received = await this.receive(caller, upload, body, folder);
        if (!received.trackId && !body.complete) throw uploadAborted();
        return received;
      } catch (error) {
        // The client never received the upload's URL, so it cannot resume.
        await this.remove(id);
        throw error;
      }
    });
  }

  async find(caller: Caller, id: string): Promise<ResumableUpload> {
    const upload = await this.uploads.findUnexpired(id, caller.id);
    if (!upload) throw new Problem(404, 'not_found', 'You have no such upload. It may have expired: start a new one.');
    return upload;
  }

  append(caller: Caller, id: string, offset: number, body: IncomingMessage): Promise<ResumableUpload> {
    return this.limiter.run({ userId: caller.id, uploadId: id }, body, async (folder) => {
      const upload = await this.find(caller, id);
      // The caller may have lost the role, or the track been deleted, since the upload began.
      if (!upload.trackId) await this.check(toUploadRequest(caller, upload.metadata, upload.createdAt));
      if (offset !== upload.receivedBytes) throw offsetMismatch();
      return this.receive(caller, upload, body, folder);
    });
  }

  async terminate(caller: Caller, id: string): Promise<void> {
    await this.find(caller, id);
    await this.remove(id);
  }

  /** Discards one batch. Returns true when more may have expired. */
  sweepExpired(): Promise<boolean> {
    return this.database.transaction(async (tx) => {
      const ids = await this.uploads.lockExpired(tx, EXPIRY_BATCH);
      if (ids.length > 0) await this.discard(tx, ids);
      return ids.length === EXPIRY_BATCH;
    });
  }

  async discard(tx: Transaction, ids: string[]): Promise<void> {
    await this.uploads.delete(tx, ids);
    await this.strayFiles.scheduleRemoval(tx, ids.map(partsFolder));
  }

  private intakeFor({ fields }: UploadRequest): UploadIntakeService | AttachmentIntakeService {
    return isAttachment(fields) ? this.attachmentIntake : this.intake;
  }

  private async check(request: UploadRequest): Promise<void> {
    await this.intakeFor(request).check(request);
  }

  private async remove(id: string): Promise<void> {
    await this.database.transaction((tx) => this.discard(tx, [id]));
    await this.strayFiles.removeIfStray(partsFolder(id));
  }

  /** The latest request wins, so a client never has to wait for its own dead connection to be noticed. */
  private async receive(
    caller: Caller,
    found: ResumableUpload,
    body: IncomingMessage,
    folder: string,
  ): Promise<ResumableUpload> {
    let upload = await this.uploads.claim(found, randomUUID());
    if (!upload) throw offsetMismatch();
    const partPath = join(folder, 'part');
    for await (const size of receiveParts(body, partPath, upload.sizeBytes - upload.receivedBytes)) {
      if (upload.receivedBytes + size === upload.sizeBytes) return this.finish(caller, upload, partPath, folder);
      upload = await this.parts.append(upload, partPath, size);
    }
    return upload;
  }

  private async finish(
    caller: Caller,
    upload: ResumableUpload,
    lastPart: string,
    folder: string,
  ): Promise<ResumableUpload> {
    const { id, receivedBytes, metadata, createdAt } = upload;
    const path = receivedBytes === 0 ? lastPart : join(folder, 'whole');
    try {
      if (receivedBytes > 0) await this.parts.join(upload, lastPart, path);
      const request = { ...toUploadRequest(caller, metadata, createdAt), uploadId: id };
      await this.intakeFor(request).accept(request, path, async (tx, trackId) => {
        if (!(await this.uploads.complete(tx, id, trackId))) throw offsetMismatch();
        await this.strayFiles.scheduleRemoval(tx, [partsFolder(id)]);
      });
      await this.strayFiles.removeIfStray(partsFolder(id));
    } catch (error) {
      if (error instanceof Problem && PERMANENT_ERRORS.includes(error.code)) await this.remove(id);
      // A client that timed out resends the last bytes, and either request may be the one that creates the track.
      if (!(await this.uploads.findUnexpired(id, caller.id))?.trackId) throw error;
    }
    return this.find(caller, id);
  }
}
