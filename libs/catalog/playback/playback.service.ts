import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { Caller } from '#libs/accounts/access';
import { type DerivedFiles, type TrackAccessQuery, TrackAccessService, type VersionAccess } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';
import { DownloadService } from './download.service.js';
import { FileSender, type OnSending } from './file-sender.js';
import { PlayCounter } from './play-counter.js';

export interface PlaybackContext {
  trackId: string;
  caller: Caller | undefined;
  query: TrackAccessQuery;
  request: Request;
  response: Response;
}

const MAX_WAIT_FOR_PROCESSING = 10_000;
const POLL_INTERVAL = 400;

@Injectable()
export class PlaybackService {
  constructor(
    private readonly settings: Settings,
    private readonly access: TrackAccessService,
    private readonly sender: FileSender,
    private readonly downloads: DownloadService,
    private readonly playCounter: PlayCounter,
  ) {}

  async download(context: PlaybackContext): Promise<void> {
    const { version, mayDownload, userId } = await this.find(context);
    if (!mayDownload) throw Problem.forbidden('This track is not downloadable. Buy it, or ask its owner for a link.');
    await this.downloads.sendVersion(context.request, context.response, version, userId);
  }

  async stream(context: PlaybackContext): Promise<void> {
    const access = await this.findProcessed(context);
    const count = this.playCounter.callbackFor('countPlay', access.version, context.request, access.userId);
    await this.sendDerived(context, access, access.hears === 'full' ? 'rendition' : 'preview', count);
  }

  async sendAsset(context: PlaybackContext, name: 'waveform'): Promise<void> {
    await this.sendDerived(context, await this.findProcessed(context), name);
  }

  private sendDerived(
    { request, response }: PlaybackContext,
    { version }: VersionAccess,
    name: keyof DerivedFiles,
    onSending?: OnSending,
  ): Promise<void> {
    const file = version.derivedFiles[name];
    if (!file) throw new Problem(404, 'not_found', `This track's file has no ${name}.`);
    return this.sender.send(request, response, { ...file, tag: `${version.id}-${name}` }, onSending);
  }

  private async find({ trackId, caller, query }: PlaybackContext): Promise<VersionAccess> {
    const access = await this.access.find(trackId, caller, query);
    if (!access) throw Problem.notFound('track');
    return access;
  }

  /** An `<audio>` element never retries, so this waits briefly for a new upload to be processed. */
  async findProcessed(context: PlaybackContext): Promise<VersionAccess> {
    const deadline = Date.now() + Math.min(MAX_WAIT_FOR_PROCESSING, this.settings.HANDLER_TIMEOUT / 2);
    for (;;) {
      const access = await this.find(context);
      const { status } = access.version;
      if (status === 'ready') return access;
      if (status === 'failed') {
        throw new Problem(409, 'track_failed', 'This track could not be processed. Its failure_reason says why.');
      }
      if (Date.now() > deadline || context.response.destroyed) {
        throw new Problem(409, 'track_processing', 'This track is still being processed. Try again shortly.', {
          headers: { 'Retry-After': '5' },
        });
      }
      await sleep(POLL_INTERVAL);
    }
  }
}
