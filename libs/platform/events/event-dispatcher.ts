import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '#libs/platform/database';
import { Sweeper } from '#libs/platform/jobs';
import { MetricsService } from '#libs/platform/observability';
import type { OutboxEvent } from './outbox-event.entity.js';
import { OutboxRepository } from './outbox.repository.js';

/** Runs in the transaction that deletes the batch from the outbox, so it may write rows but make no network call. */
export type EventSubscriber = (tx: Transaction, events: OutboxEvent[]) => Promise<void>;

const BATCH_SIZE = 500;
const POLL_INTERVAL = 1000;
const BATCHING_DELAY = 200;

/** Passes each committed event to every subscriber exactly once. */
@Injectable()
export class EventDispatcher {
  private readonly subscribers: EventSubscriber[] = [];
  private readonly wake: () => void;
  private batchingTimer?: NodeJS.Timeout;

  constructor(
    private readonly database: Database,
    private readonly outbox: OutboxRepository,
    sweeper: Sweeper,
    metrics: MetricsService,
  ) {
    metrics.gauge('veza_events_oldest_waiting_seconds', 'Age of the oldest event that no worker has taken up.', () =>
      outbox.oldestSeconds(),
    );
    this.wake = sweeper.every(POLL_INTERVAL, 'dispatch-events', () => this.dispatchBatch());
  }

  /** Call it in `onModuleInit`. */
  subscribe(subscriber: EventSubscriber): void {
    this.subscribers.push(subscriber);
  }

  /** The short wait makes a busy process dispatch in batches rather than once per request. */
  readonly dispatchSoon = (): void => {
    this.batchingTimer ??= setTimeout(() => {
      this.batchingTimer = undefined;
      this.wake();
    }, BATCHING_DELAY).unref();
  };

  private dispatchBatch(): Promise<boolean> {
    return this.database.transaction(async (tx) => {
      const events = await this.outbox.takeOldest(tx, BATCH_SIZE);
      if (events.length > 0) for (const subscriber of this.subscribers) await subscriber(tx, events);
      return events.length === BATCH_SIZE;
    });
  }
}
