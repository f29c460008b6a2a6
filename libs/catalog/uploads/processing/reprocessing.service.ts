import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { TrackPresenter, TracksRepository, type TrackView } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { JobQueue } from '#libs/platform/jobs';
import { AudioVersionsRepository } from '../audio-versions.repository.js';
import { PROCESS_AUDIO } from './process-audio.job.js';

@Injectable()
export class ReprocessingService {
  constructor(
    private readonly database: Database,
    private readonly tracks: TracksRepository,
    private readonly versions: AudioVersionsRepository,
    private readonly jobs: JobQueue,
    private readonly presenter: TrackPresenter,
  ) {}

  async reprocess(caller: Caller, trackId: string): Promise<TrackView> {
    const track = await this.database.transaction(async (tx) => {
      const { version, status } = await this.tracks.lock(tx, trackId);
      const versionId = await this.versions.reopenFailed(tx, trackId, version);
      if (!versionId) throw new Problem(409, 'track_not_failed', `The track is ${status}; there is nothing to repeat.`);
      await this.jobs.enqueue(tx, PROCESS_AUDIO, { versionId });
      return this.tracks.get(tx, trackId);
    });
    return this.presenter.view(track, caller);
  }
}
