import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { Caller } from '#libs/accounts/access';
import { type DerivedFiles, type TrackAccessQuery, TrackAccessService, type VersionAccess } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';
import { DownloadService } from './download.service.js';
import { FileSender } from './file-sender.js';
import { PlayCounter } from './play-counter.js';

export interface PlaybackCall {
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
    private readonly originals: DownloadService,
    private readonly audience: PlayCounter,
  ) {}

  async download(call: PlaybackCall): Promise<void> {
    const { version, mayDownload, userId } = await this.find(call);
    if (!mayDownload) throw Problem.forbidden('This track is not downloadable. Buy it, or ask its owner for a link.');
    await this.originals.sendVersion(call.request, call.response, version, userId);
  }

  async stream(call: PlaybackCall): Promise<void> {
    const access = await this.findProcessed(call);
    const count = this.audience.counter('countPlay', access.version, call.request, access.userId);
    await this.sendDerived(call, access, access.hears === 'full' ? 'rendition' : 'preview', count);
  }

  async show(call: PlaybackCall, name: 'waveform' | 'cover'): Promise<void> {
    await this.sendDerived(call, await this.findProcessed(call), name);
  }

  private sendDerived(
    { request, response }: PlaybackCall,
    { version }: VersionAccess,
    name: keyof DerivedFiles,
    onSending?: ReturnType<PlayCounter['counter']>,
  ): Promise<void> {
    const file = version.derivedFiles[name];
    if (!file) throw new Problem(404, 'not_found', `This track's file has no ${name}.`);
    return this.sender.send(request, response, { ...file, tag: `${version.id}-${name}` }, onSending);
  }

  private async find({ trackId, caller, query }: PlaybackCall): Promise<VersionAccess> {
    const access = await this.access.find(trackId, caller, query);
    if (!access) throw Problem.notFound('track');
    return access;
  }

  /** An audio element never tries again, so a track that was uploaded a moment ago is waited for. */
  private async findProcessed(call: PlaybackCall): Promise<VersionAccess> {
    const deadline = Date.now() + Math.min(MAX_WAIT_FOR_PROCESSING, this.settings.HANDLER_TIMEOUT / 2);
    for (;;) {
      const access = await this.find(call);
      const { status } = access.version;
      if (status === 'ready') return access;
      if (status === 'failed') {
        throw new Problem(409, 'track_failed', 'This track could not be processed. Its failure_reason says why.');
      }
      if (Date.now() > deadline || call.response.destroyed) {
        throw new Problem(409, 'track_processing', 'This track is still being processed. Try again shortly.', {
          headers: { 'Retry-After': '5' },
        });
      }
      await sleep(POLL_INTERVAL);
    }
  }
}
