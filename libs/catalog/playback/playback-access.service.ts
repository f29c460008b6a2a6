import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { Caller } from '#libs/accounts/access';
import { TrackAccessService, type VersionAccess } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';
import type { PinnedFileQuery } from './playback-query.dto.js';

export interface PlaybackContext {
  trackId: string;
  caller: Caller | undefined;
  query: PinnedFileQuery;
  request: Request;
  response: Response;
}

export const LINK_ERRORS = {
  401: {
    link_expired: 'The link is too old, or its file is no longer the one for this listener. Read the track again.',
  },
};

export const PLAYBACK_ERRORS = {
  ...LINK_ERRORS,
  409: {
    track_processing: 'Processing has not finished; wait for `Retry-After` seconds.',
    track_failed: 'Processing failed; only the original can be had.',
  },
};

export const linkExpired = (): Problem =>
  new Problem(401, 'link_expired', 'This link has expired. Read the track again for a new one.');

const MAX_WAIT_FOR_PROCESSING = 10_000;
const POLL_INTERVAL = 400;

/** Finds the version that a playback request is about, or throws the response that refuses it. */
@Injectable()
export class PlaybackAccessService {
  constructor(
    private readonly settings: Settings,
    private readonly access: TrackAccessService,
  ) {}

  find(context: PlaybackContext): Promise<VersionAccess> {
    this.refuseExpiredGrant(context);
    return this.require(context);
  }

  /** Prefers a version whose original the caller has bought to a newer one that they may only hear. */
  findForDownload(context: PlaybackContext): Promise<VersionAccess> {
    this.refuseExpiredGrant(context);
    return this.require(context, 'download');
  }

  findProcessed(context: PlaybackContext): Promise<VersionAccess> {
    this.refuseExpiredGrant(context);
    return this.waitUntilProcessed(context);
  }

  /** An `<audio>` element never retries, so this waits briefly for a new upload. It ignores an expired grant. */
  async waitUntilProcessed(context: PlaybackContext): Promise<VersionAccess> {
    const deadline = Date.now() + Math.min(MAX_WAIT_FOR_PROCESSING, this.settings.HANDLER_TIMEOUT / 2);
    for (;;) {
      const access = await this.require(context);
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

  /** With an access token the grant is not needed. */
  private refuseExpiredGrant({ trackId, caller, query }: PlaybackContext): void {
    if (!caller && this.access.hasExpiredGrant(trackId, query)) throw linkExpired();
  }

  private async require({ trackId, caller, query }: PlaybackContext, purpose?: 'download'): Promise<VersionAccess> {
    const access = await this.access.find(trackId, caller, query, purpose);
    if (!access) throw Problem.notFound('track');
    return access;
  }
}
