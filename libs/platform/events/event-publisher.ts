import { Injectable } from '@nestjs/common';
import type { Transaction } from '#libs/platform/database';
import { requestContext } from '#libs/platform/observability';
import type { DomainEvent } from './domain-event.js';
import { EventDispatcher } from './event-dispatcher.js';
import { OutboxRepository } from './outbox.repository.js';

@Injectable()
export class EventPublisher {
  constructor(
    private readonly outbox: OutboxRepository,
    private readonly dispatcher: EventDispatcher,
  ) {}

  /** Adds the events to the outbox in one statement. They are sent if and only if the transaction commits. */
  async publish(tx: Transaction, ...events: DomainEvent[]): Promise<void> {
    if (events.length === 0) return;
    await this.outbox.add(tx, events, requestContext.getStore()?.requestId);
    tx.afterCommit(this.dispatcher.dispatchSoon);
  }
}
