import { Injectable, type OnModuleInit } from '@nestjs/common';
import { JobQueue, Sweeper } from '#libs/platform/jobs';
import { SharesRepository } from './shares/shares.repository.js';
import { StatsRepository } from './stats/stats.repository.js';

const BATCH = 1000;
const RANK_EVERY = 5000;

/** Keeps the popularity ranking fresh, and removes ended listens and long-expired links. */
@Injectable()
export class TrackMaintenanceService implements OnModuleInit {
  constructor(
    private readonly sweeper: Sweeper,
    private readonly jobs: JobQueue,
    private readonly stats: StatsRepository,
    private readonly shares: SharesRepository,
  ) {}

  onModuleInit(): void {
    // A track takes several rows of a batch, so even a full one may change few tracks.
    this.sweeper.every(RANK_EVERY, 'rank-plays', async () => (await this.stats.rankPlays(BATCH)) >= BATCH / 20);
    this.jobs.schedule('delete-ended-listens-and-links', '*/10 * * * *', async () => {
      while ((await this.stats.deleteEndedListens(BATCH)) === BATCH);
      while ((await this.shares.deleteExpired(BATCH)) === BATCH);
    });
  }
}
