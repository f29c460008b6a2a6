import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type TrackVersion, type VersionAccess, VersionsRepository } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { FileSender, type SentFile } from './file-sender.js';
import { PlayCounter } from './play-counter.js';

/** Runs before the first byte of a bought file leaves. It throws a `Problem` to refuse the download. */
export type DeliveryRecorder = (buyerId: string, versionId: string) => Promise<void>;

type Download = Pick<VersionAccess, 'version' | 'userId'>;

export function originalOf(version: TrackVersion): Required<SentFile> & { trackId: string } {
  const { trackId, storageKey: key, sizeBytes: size, contentType, sha256: tag, originalFilename: filename } = version;
  return { trackId, key, size, contentType, tag, filename };
}

/** Sends a track's file as a download, and counts it. The calling service must have checked access and takedowns. */
@Injectable()
export class DownloadService {
  private recordDelivery?: DeliveryRecorder;

  constructor(
    private readonly database: Database,
    private readonly versions: VersionsRepository,
    private readonly sender: FileSender,
    private readonly playCounter: PlayCounter,
  ) {}

  /** The marketplace imports the catalogue, so it registers here in `onModuleInit`. */
  registerRecorder(recorder: DeliveryRecorder): void {
    this.recordDelivery = recorder;
  }

  /** Also works for a version of a deleted track. */
  async send(
    request: Request,
    response: Response,
    versionId: string,
    file: SentFile,
    record: () => Promise<void>,
  ): Promise<void> {
    const version = await this.versions.find(this.database, versionId);
    if (!version) throw Problem.notFound('track');
    await this.sendFile(request, response, { version }, file, record);
  }

  sendVersion(request: Request, response: Response, access: VersionAccess): Promise<void> {
    const { version, userId, holdsOriginal } = access;
    return this.sendFile(request, response, access, originalOf(version), async () => {
      if (holdsOriginal && userId) await this.recordDelivery?.(userId, version.id);
    });
  }

  private sendFile(
    request: Request,
    response: Response,
    { version, userId }: Download,
    file: SentFile,
    record: () => Promise<void>,
  ): Promise<void> {
    const count = this.playCounter.callbackFor('countDownload', version, request, userId);
    return this.sender.send(request, response, file, async (range) => {
      await record();
      await count(range);
    });
  }
}
