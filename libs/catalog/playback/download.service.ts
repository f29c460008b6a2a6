import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { TrackAccessService, type VersionAccess, VersionsRepository } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { FileSender } from './file-sender.js';
import { PlayCounter } from './play-counter.js';

/** Runs before the first byte of a bought file leaves. It throws a `Problem` to refuse the download. */
export type DeliveryRecorder = (buyerId: string, versionId: string) => Promise<void>;

type Download = Pick<VersionAccess, 'version' | 'userId'>;

/** Sends the original file as a download. The calling service must have checked access. */
@Injectable()
export class DownloadService {
  private recordDelivery?: DeliveryRecorder;

  constructor(
    private readonly database: Database,
    private readonly versions: VersionsRepository,
    private readonly access: TrackAccessService,
    private readonly sender: FileSender,
    private readonly playCounter: PlayCounter,
  ) {}

  /** The marketplace imports the catalogue, so it registers here in `onModuleInit`. */
  registerRecorder(recorder: DeliveryRecorder): void {
    this.recordDelivery = recorder;
  }

  /** Also works for a version of a deleted track. */
  async send(request: Request, response: Response, versionId: string, record: () => Promise<void>): Promise<void> {
    const version = await this.versions.find(this.database, versionId);
    if (!version) throw Problem.notFound('track');
    await this.access.assertNotTakenDown(version.trackId);
    await this.sendFile(request, response, { version }, record);
  }

  sendVersion(request: Request, response: Response, access: VersionAccess): Promise<void> {
    const { version, userId, isLicensed } = access;
    return this.sendFile(request, response, access, async () => {
      if (isLicensed && userId) await this.recordDelivery?.(userId, version.id);
    });
  }

  private sendFile(
    request: Request,
    response: Response,
    { version, userId }: Download,
    record: () => Promise<void>,
  ): Promise<void> {
    const { storageKey: key, sizeBytes: size, contentType, sha256: tag, originalFilename: filename } = version;
    const count = this.playCounter.callbackFor('countDownload', version, request, userId);
    return this.sender.send(request, response, { key, size, contentType, tag, filename }, async (range) => {
      await record();
      await count(range);
    });
  }
}
