import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Transaction } from '#libs/platform/database';
import { envelopeOf, EventDispatcher, type OutboxEvent } from '#libs/platform/events';
import { DeliveryScheduler } from './delivery-scheduler.js';
import { isSubscribed } from './event-patterns.js';
import { type NewDelivery, WebhookDeliveriesRepository } from './webhook-deliveries.repository.js';
import { type Subscriber, WebhookEndpointsRepository } from './webhook-endpoints.repository.js';

function deliveriesFor({ id, ownerId, events: patterns, isAdmin }: Subscriber, events: OutboxEvent[]): NewDelivery[] {
  return events
    .filter((event) => (isAdmin || event.audience.includes(ownerId)) && isSubscribed(patterns, event.type))
    .map((event) => ({
      endpointId: id,
      eventId: event.id,
      eventType: event.type,
      body: envelopeOf(event, isAdmin ? undefined : ownerId),
      requestId: event.requestId,
    }));
}

/** Queues each event for the endpoints that ask for it and whose owner may see it. An admin may see every event. */
@Injectable()
export class WebhookFanOut implements OnModuleInit {
  constructor(
    private readonly dispatcher: EventDispatcher,
    private readonly endpoints: WebhookEndpointsRepository,
    private readonly deliveries: WebhookDeliveriesRepository,
    private readonly scheduler: DeliveryScheduler,
  ) {}

  onModuleInit(): void {
    this.dispatcher.subscribe((tx, events) => this.queue(tx, events));
  }

  private async queue(tx: Transaction, events: OutboxEvent[]): Promise<void> {
    const audience = new Set(events.flatMap((event) => event.audience));
    const subscribers = await this.endpoints.lockSubscribers(tx, [...audience]);
    const deliveries = subscribers.flatMap((subscriber) => deliveriesFor(subscriber, events));
    if (deliveries.length === 0) return;
    await this.deliveries.add(tx, deliveries);
    await this.endpoints.markDue(tx, [...new Set(deliveries.map((delivery) => delivery.endpointId))]);
    tx.afterCommit(this.scheduler.wake);
  }
}
