import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Database, type Transaction } from '#libs/platform/database';
import { Sweeper } from '#libs/platform/jobs';
import { LedgerSumsRepository } from './ledger-sums.repository.js';

const INTERVAL = 60_000;
const BATCH_SIZE = 20_000;
const PAUSES_FOR_WRITERS = [10, 40, 150, 300];

/** Adds new ledger entries to the sums behind the reports. It runs in the background, so no sale waits for it. */
@Injectable()
export class LedgerSummer implements OnModuleInit {
  /** Starts this process's next sweep at once. */
  wake: () => void = () => undefined;

  constructor(
    private readonly database: Database,
    private readonly sweeper: Sweeper,
    private readonly sums: LedgerSumsRepository,
  ) {}

  onModuleInit(): void {
    this.wake = this.sweeper.every(INTERVAL, 'ledger sums', () =>
      this.database.transaction((tx) => this.sumBatch(tx), { noJit: true }),
    );
  }

  private async sumBatch(tx: Transaction): Promise<boolean> {
    if (!(await this.sums.tryLock(tx))) return false;
    const batch = await this.sums.findNextBatch(tx, BATCH_SIZE);
    if (!batch || !(await this.outwaitWriters(tx))) return false;
    await this.sums.add(tx, batch);
    return batch.size === BATCH_SIZE;
  }

  /**
   * A transaction that is still open may hold a position inside the batch, and would be skipped for ever. Those that
   * start writing later draw higher ones. False if one stays open: the next sweep tries again.
   */
  private async outwaitWriters(tx: Transaction): Promise<boolean> {
    let writers = await this.sums.findWriters(tx);
    for (const pause of PAUSES_FOR_WRITERS) {
      if (writers.length === 0) break;
      await sleep(pause);
      const open = await this.sums.findWriters(tx);
      writers = writers.filter((id) => open.includes(id));
    }
    return writers.length === 0;
  }
}
