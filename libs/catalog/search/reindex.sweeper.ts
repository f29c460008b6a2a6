import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Sweeper } from '#libs/platform/jobs';
import { REINDEXED_TABLES, ReindexRepository } from './reindex.repository.js';

const POLL_INTERVAL = 30_000;
const BATCH = 100;

/** Renews the search text and title key of rows that an earlier release stored. The rows themselves show what is left. */
@Injectable()
export class ReindexSweeper implements OnModuleInit {
  constructor(
    private readonly sweeper: Sweeper,
    private readonly repository: ReindexRepository,
  ) {}

  onModuleInit(): void {
    const sweepNow = this.sweeper.every(POLL_INTERVAL, 'reindex-search', () => this.renewBatch());
    sweepNow();
  }

  private async renewBatch(): Promise<boolean> {
    for (const table of REINDEXED_TABLES) {
      if ((await this.repository.renew(table, BATCH)) === BATCH) return true;
    }
    return false;
  }
}
