import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { requireReady } from '#libs/catalog/delivery';
import { DownloadService } from '#libs/catalog/playback';
import { TrackAccessService } from '#libs/catalog/tracks';
import { Problem } from '#libs/platform/http';
import { OrderedFilesService } from '../files/ordered-files.service.js';
import { DeliveriesService } from './deliveries.service.js';
import { HeldFilesRepository } from './held-files.repository.js';

/** Delivers a bought MP3 or FLAC to a caller who names the track and not the product, as a music app does. */
@Injectable()
export class HeldFilesService {
  constructor(
    private readonly held: HeldFilesRepository,
    private readonly orderedFiles: OrderedFilesService,
    private readonly trackAccess: TrackAccessService,
    private readonly downloads: DownloadService,
    private readonly deliveries: DeliveriesService,
  ) {}

  async send(
    userId: string,
    trackId: string,
    file: 'mp3' | 'flac',
    request: Request,
    response: Response,
  ): Promise<void> {
    const license = await this.held.find(userId, trackId, file);
    if (!license) throw Problem.forbidden('You hold no licence for this file.');
    await this.trackAccess.assertNotTakenDown(trackId);
    const [stored] = requireReady(await this.orderedFiles.find(license.orderItemId, [license.versionId], file));
    if (!stored) throw Problem.notFound('file');
    await this.downloads.send(request, response, license.versionId, stored, () => this.deliveries.record([license]));
  }
}
