import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '#libs/platform/database';
import { Sweeper } from '#libs/platform/jobs';
import { MetricsService } from '#libs/platform/observability';
import type { OutboxEvent } from './outbox-event.entity.js';
import { OutboxRepository } from './outbox.repository.js';

/** Stores what it wants of a batch, in the transaction that removes the batch. It makes no network call. */
export type EventSubscriber = (tx: Transaction, events: OutboxEvent[]) => Promise<void>;

const BATCH_SIZE = 500;
const POLL_INTERVAL = 1000;
const GATHERING_TIME = 200;

/** Hands each committed event to every subscriber exactly once. */
@Injectable()
export class EventDispatcher {
  private readonly subscribers: EventSubscriber[] = [];
  private readonly wake: () => void;
  private gathering?: NodeJS.Timeout;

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
    this.gathering ??= setTimeout(() => {
      this.gathering = undefined;
      this.wake();
    }, GATHERING_TIME).unref();
  };

  private dispatchBatch(): Promise<boolean> {
    return this.database.transaction(async (tx) => {
      const events = await this.outbox.takeOldest(tx, BATCH_SIZE);
      if (events.length > 0) for (const subscriber of this.subscribers) await subscriber(tx, events);
      return events.length === BATCH_SIZE;
    });
  }
}
