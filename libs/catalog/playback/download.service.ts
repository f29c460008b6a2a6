import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { TrackAccessService, type TrackVersion, VersionsRepository } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { FileSender } from './file-sender.js';
import { PlayCounter } from './play-counter.js';

/** Sends the original file as a download. The calling service must have checked access. */
@Injectable()
export class DownloadService {
  constructor(
    private readonly database: Database,
    private readonly versions: VersionsRepository,
    private readonly access: TrackAccessService,
    private readonly sender: FileSender,
    private readonly playCounter: PlayCounter,
  ) {}

  /** Also works for a version of a deleted track. */
  async send(request: Request, response: Response, versionId: string, userId?: string): Promise<void> {
    const version = await this.versions.find(this.database, versionId);
    if (!version) throw Problem.notFound('track');
    await this.access.assertNotTakenDown(version.trackId);
    await this.sendVersion(request, response, version, userId);
  }

  sendVersion(request: Request, response: Response, version: TrackVersion, userId?: string): Promise<void> {
    const { storageKey: key, sizeBytes: size, contentType, sha256: tag, originalFilename: filename } = version;
    const count = this.playCounter.callbackFor('countDownload', version, request, userId);
    return this.sender.send(request, response, { key, size, contentType, tag, filename }, count);
  }
}
