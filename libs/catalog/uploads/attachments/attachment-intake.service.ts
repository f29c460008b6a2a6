import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import { manages, takenDown, TracksRepository } from '#libs/catalog/tracks';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { assertStorable, parseInput, Problem } from '#libs/platform/http';
import { Storage } from '#libs/platform/storage';
import { StrayFilesService } from '../cleanup/stray-files.service.js';
import { sanitiseAttachmentName } from '../filename.js';
import { StorageQuotaService } from '../quota/storage-quota.service.js';
import type { FormFields } from '../read-multipart.js';
import { throwStorageError } from '../upload-errors.js';
import type { UploadRequest } from '../upload-request.js';
import { UploadValidationService } from '../upload-validation.service.js';
import { AttachmentInput } from './attachment.dto.js';
import { AttachmentsRepository } from './attachments.repository.js';
import type { AttachmentKind, TrackAttachment } from './track-attachment.entity.js';

const MAX_ATTACHMENTS = 100;

export const ATTACHMENT_ERRORS = { too_many_attachments: `The track has ${MAX_ATTACHMENTS} attachments.` };

export function parseKind(fields: FormFields): AttachmentKind {
  assertStorable(fields);
  return parseInput(AttachmentInput, fields, 'form').kind;
}

/** Turns a received file into an attachment, for both multipart and tus uploads. */
@Injectable()
export class AttachmentIntakeService {
  constructor(
    private readonly database: Database,
    private readonly attachments: AttachmentsRepository,
    private readonly tracks: TracksRepository,
    private readonly validation: UploadValidationService,
    private readonly storage: Storage,
    private readonly strayFiles: StrayFilesService,
    private readonly quota: StorageQuotaService,
    private readonly audit: AuditService,
  ) {}

  /** Checks the caller's rights and the fields, which is possible before the file arrives. */
  async check(request: UploadRequest): Promise<Pick<TrackAttachment, 'trackId' | 'kind'>> {
    return { trackId: await this.checkTrack(request), kind: parseKind(request.fields) };
  }

  /** Returns the id of the track, if the caller may attach one more file to it. */
  async checkTrack({ caller, trackId }: Pick<UploadRequest, 'caller' | 'trackId'>): Promise<string> {
    if (!trackId) throw Problem.invalid({ field: 'track_id', message: 'is required with kind, for an attachment' });
    const track = await this.tracks.findVisible(trackId, caller);
    if (!track) throw Problem.notFound('track');
    if (!manages(caller, track.ownerId))
      throw Problem.forbidden("Only the track's owner or an admin may attach files.");
    if (track.takenDownAt) throw takenDown();
    await this.assertHasRoom(this.database, trackId);
    return trackId;
  }

  /** Scans and stores the temporary file at `path`. `inTransaction` commits together with the attachment. */
  async accept(
    request: UploadRequest,
    path: string,
    inTransaction?: (tx: Transaction, trackId: string) => Promise<void>,
  ): Promise<TrackAttachment> {
    const { trackId, kind } = await this.check(request);
    const checked = await this.validation.validateUnopened(path);
    const filename = sanitiseAttachmentName(request.filename, kind);
    const name = randomUUID();
    const storageKey = `attachments/${name.slice(0, 2)}/${name}`;
    return this.strayFiles.storeAndRecord(
      storageKey,
      () => this.storage.put(storageKey, path).catch(throwStorageError),
      async (tx) => {
        const { ownerId, takenDownAt } = await this.tracks.lock(tx, trackId);
        if (takenDownAt) throw takenDown();
        await inTransaction?.(tx, trackId);
        await this.assertHasRoom(tx, trackId);
        const id = request.uploadId ?? name;
        const attachment = await this.attachments.insert(tx, { ...checked, id, trackId, kind, filename, storageKey });
        await this.audit.record(tx, {
          actorId: request.caller.id,
          action: 'attachment.added',
          resourceType: 'track',
          resourceId: trackId,
          details: { attachment_id: id, kind },
        });
        await this.quota.assertWithinQuota(tx, ownerId);
        return attachment;
      },
    );
  }

  private async assertHasRoom(executor: Executor, trackId: string): Promise<void> {
    if ((await this.attachments.count(executor, trackId)) < MAX_ATTACHMENTS) return;
    const detail = `A track has at most ${MAX_ATTACHMENTS} attachments. Delete one, or put several in one archive.`;
    throw new Problem(409, 'too_many_attachments', detail);
  }
}
