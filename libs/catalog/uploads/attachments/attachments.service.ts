import { join } from 'node:path';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { FileSender } from '#libs/catalog/playback';
import { takenDown, TrackAccessService, TracksRepository } from '#libs/catalog/tracks';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { type PageQuery, Problem } from '#libs/platform/http';
import { AudioRetentionService } from '../cleanup/audio-retention.service.js';
import { StrayFilesService } from '../cleanup/stray-files.service.js';
import { StorageQuotaService } from '../quota/storage-quota.service.js';
import { readMultipart } from '../read-multipart.js';
import { UploadLimiter } from '../upload-limiter.js';
import { attachmentFile } from './attachment-file.js';
import { AttachmentIntakeService, parseKind } from './attachment-intake.service.js';
import { type AttachmentPage, type AttachmentView, toAttachmentView } from './attachment.dto.js';
import { AttachmentsRepository } from './attachments.repository.js';
import type { TrackAttachment } from './track-attachment.entity.js';

/** Returns the ids, among those given, of the attachments that must be kept for buyers. */
type OrderedLookup = (executor: Executor, attachmentIds: string[]) => Promise<string[]>;

@Injectable()
export class AttachmentsService implements OnModuleInit {
  /** Keeps every file until the orders module registers its lookup. */
  private findOrdered: OrderedLookup = (_executor, attachmentIds) => Promise.resolve(attachmentIds);

  constructor(
    private readonly database: Database,
    private readonly attachments: AttachmentsRepository,
    private readonly intake: AttachmentIntakeService,
    private readonly limiter: UploadLimiter,
    private readonly quota: StorageQuotaService,
    private readonly strayFiles: StrayFilesService,
    private readonly retention: AudioRetentionService,
    private readonly tracks: TracksRepository,
    private readonly access: TrackAccessService,
    private readonly sender: FileSender,
    private readonly audit: AuditService,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  register(findOrdered: OrderedLookup): void {
    this.findOrdered = findOrdered;
  }

  onModuleInit(): void {
    this.retention.onRelease(async (tx, { trackIds }) => this.discard(tx, await this.attachments.lock(tx, trackIds)));
    this.personalData.register({
      name: 'attachments',
      export: async (executor, userId) => (await this.attachments.findByOwner(executor, userId)).map(toAttachmentView),
      // They go with the audio of the user's tracks.
      erase: () => Promise.resolve(),
    });
  }

  upload(caller: Caller, trackId: string, form: Request): Promise<AttachmentView> {
    return this.limiter.run({ userId: caller.id }, form, async (folder) => {
      const request = { caller, trackId, via: 'multipart' } as const;
      await this.intake.checkTrack(request);
      const path = join(folder, 'upload');
      const received = await readMultipart(form, {
        path,
        limit: await this.quota.fileLimit(caller, trackId),
        // The kind may also follow the file.
        onFileStart: (fields) => Object.keys(fields).length > 0 && parseKind(fields),
      });
      return toAttachmentView(await this.intake.accept({ ...request, ...received }, path));
    });
  }

  async list(caller: Caller, trackId: string, query: PageQuery): Promise<AttachmentPage> {
    await this.assertReadable(caller, trackId);
    const { rows, nextCursor } = await this.attachments.list(trackId, query);
    return { attachments: rows.map(toAttachmentView), next_cursor: nextCursor };
  }

  async send(caller: Caller, trackId: string, id: string, request: Request, response: Response): Promise<void> {
    await this.assertReadable(caller, trackId);
    const attachment = await this.attachments.find(trackId, id);
    if (!attachment) throw Problem.notFound('attachment');
    await this.sender.send(request, response, attachmentFile(attachment));
  }

  delete(caller: Caller, trackId: string, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      // What a takedown is about is kept until it is decided.
      if ((await this.tracks.lock(tx, trackId)).takenDownAt) throw takenDown();
      const [attachment] = await this.attachments.lock(tx, [trackId], id);
      if (!attachment) throw Problem.notFound('attachment');
      await this.discard(tx, [attachment]);
      await this.audit.record(tx, {
        actorId: caller.id,
        action: 'attachment.deleted',
        resourceType: 'track',
        resourceId: trackId,
        details: { attachment_id: id, kind: attachment.kind },
      });
    });
  }

  private async assertReadable(caller: Caller, trackId: string): Promise<void> {
    if (caller.role !== 'admin') await this.access.assertNotTakenDown(trackId);
  }

  /** The attachments must be locked. */
  private async discard(tx: Transaction, attachments: TrackAttachment[]): Promise<void> {
    if (attachments.length === 0) return;
    const ordered = await this.findOrdered(
      tx,
      attachments.map(({ id }) => id),
    );
    const unneeded = attachments.filter(({ id }) => !ordered.includes(id));
    await this.attachments.markDeleted(tx, ordered);
    await this.attachments.delete(
      tx,
      unneeded.map(({ id }) => id),
    );
    await this.strayFiles.scheduleRemoval(
      tx,
      unneeded.map(({ storageKey }) => storageKey),
    );
  }
}
