import { Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import type { Sql } from '#libs/platform/database';
import { Sweeper } from '#libs/platform/jobs';
import { withTimeout } from '#libs/platform/observability';
import { nextCheckSql } from './next-check.sql.js';

const SWEEP_INTERVAL = 1000;
const BATCH_SIZE = 20;
const MIN_WAIT = 500;
const WAIT_WHILE_OFF = 15 * 60_000;

// Hyperswitch waits five seconds for the response to a webhook.
const WEBHOOK_READ_TIMEOUT = 3000;

/** Limits a provider lookup that is made while handling a webhook. A timeout or an error is an unknown outcome. */
export function withProviderTimeout<Found>(read: Promise<Found>): Promise<Found | { outcome: 'unknown' }> {
  return withTimeout(WEBHOOK_READ_TIMEOUT, read).catch(() => ({ outcome: 'unknown' }));
}

/** When and how often the providers are polled for results whose webhook has not arrived. */
@Injectable()
export class ReconciliationSchedule {
  readonly isEnabled: boolean;
  /** In milliseconds. While reconciliation is off it is only the delay before an admin is alerted. */
  readonly firstWait: number;

  constructor(
    private readonly settings: Settings,
    private readonly sweeper: Sweeper,
  ) {
    const after = settings.REFUND_RECONCILE_AFTER;
    this.isEnabled = after !== 'off';
    this.firstWait = after === 'off' ? WAIT_WHILE_OFF : Math.max(after, MIN_WAIT);
  }

  /** The SQL for a row's next check. The waits double, and each also serves as the claiming worker's lease. */
  get nextCheck(): Sql {
    return nextCheckSql(this.firstWait, this.settings.RECONCILE_MAX_INTERVAL);
  }

  /** Null while reconciliation is off. */
  firstCheck(): Date | null {
    return this.isEnabled ? new Date(Date.now() + this.firstWait) : null;
  }

  /** Returns a function that wakes the loop. A failing row blocks no other, and is retried when its lease ends. */
  sweep<Row>(name: string, claim: (limit: number) => Promise<Row[]>, check: (row: Row) => Promise<void>): () => void {
    return this.sweeper.every(SWEEP_INTERVAL, name, async () => {
      const rows = await claim(BATCH_SIZE);
      const results = await Promise.allSettled(rows.map(check));
      const failure = results.find((result) => result.status === 'rejected');
      if (failure) throw failure.reason;
      return rows.length === BATCH_SIZE;
    });
  }
}
