import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Sweeper } from '#libs/platform/jobs';
import { SharesRepository } from './shares/shares.repository.js';
import { StatsRepository } from './stats/stats.repository.js';

const BATCH = 1000;
const RANK_EVERY = 5000;
const CLEAN_UP_EVERY = 600_000;

/** Keeps the popularity ranking fresh, and removes ended listens and long-expired links. */
@Injectable()
export class TrackMaintenanceService implements OnModuleInit {
  constructor(
    private readonly sweeper: Sweeper,
    private readonly stats: StatsRepository,
    private readonly shares: SharesRepository,
  ) {}

  onModuleInit(): void {
    // A track takes several rows of a batch, so even a full one may change few tracks.
    this.sweeper.every(RANK_EVERY, 'rank-plays', async () => (await this.stats.rankPlays(BATCH)) >= BATCH / 20);
    this.sweeper.every(
      CLEAN_UP_EVERY,
      'ended-listens',
      async () => (await this.stats.deleteEndedListens(BATCH)) === BATCH,
    );
    this.sweeper.every(
      CLEAN_UP_EVERY,
      'expired-shares',
      async () => (await this.shares.deleteExpired(BATCH)) === BATCH,
    );
  }
}
