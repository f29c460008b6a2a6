import { Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { sql, type Sql } from '#libs/platform/database';
import { Sweeper } from '#libs/platform/jobs';
import { withTimeout } from '#libs/platform/observability';

const SWEEP_INTERVAL = 1000;
const BATCH = 20;
const SHORTEST_WAIT = 500;
const WAIT_WHILE_OFF = 15 * 60_000;
const MOST_DOUBLINGS = 30;

// Hyperswitch gives a webhook five seconds.
const WEBHOOK_READ_LIMIT = 3000;

/** For a read of the provider that a webhook's answer waits for. */
export function withProviderTimeout<Found>(read: Promise<Found>): Promise<Found | { outcome: 'unknown' }> {
  return withTimeout(WEBHOOK_READ_LIMIT, read).catch(() => ({ outcome: 'unknown' }));
}

/** When and how often the providers are asked about what has not been heard of. */
@Injectable()
export class ReconciliationSchedule {
  readonly isEnabled: boolean;
  /** In milliseconds. While reconciliation is off it is only how long a matter waits before an admin is told. */
  readonly firstWait: number;

  constructor(
    private readonly settings: Settings,
    private readonly sweeper: Sweeper,
  ) {
    const after = settings.REFUND_RECONCILE_AFTER;
    this.isEnabled = after !== 'off';
    this.firstWait = after === 'off' ? WAIT_WHILE_OFF : Math.max(after, SHORTEST_WAIT);
  }

  /** The time of the next check for a row with a `checks` column. The waits double, and each is also a lease. */
  get nextCheck(): Sql {
    const wait = sql`${this.firstWait}::float8 * 2 ^ least(checks + 1, ${MOST_DOUBLINGS})`;
    return sql`now() + least(${wait}, ${this.settings.RECONCILE_MAX_INTERVAL}) * interval '1 millisecond'`;
  }

  /** Null while reconciliation is off. */
  firstCheck(): Date | null {
    return this.isEnabled ? new Date(Date.now() + this.firstWait) : null;
  }

  /** A row that fails does not hold up the others; its lease brings it back. Gives the function that wakes the loop. */
  sweep<Row>(name: string, claim: (limit: number) => Promise<Row[]>, check: (row: Row) => Promise<void>): () => void {
    return this.sweeper.every(SWEEP_INTERVAL, name, async () => {
      const rows = await claim(BATCH);
      const results = await Promise.allSettled(rows.map(check));
      const failure = results.find((result) => result.status === 'rejected');
      if (failure) throw failure.reason;
      return rows.length === BATCH;
    });
  }
}
