import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { Sweeper } from '#libs/platform/jobs';
import { MetricsService } from '#libs/platform/observability';
import { BrokerMessagesRepository } from './broker-messages.repository.js';
import { BROKER_TIMEOUT, BrokerService } from './broker.service.js';
import { EventDispatcher } from './event-dispatcher.js';

const BATCH_SIZE = 500;
const POLL_INTERVAL = 1000;
const LEASE_TIME = 2 * BROKER_TIMEOUT;
const OUTAGE_SLOWDOWN = 5;
const MAX_TIMER_DELAY = 2 ** 31 - 1;

/** Publishes every event at least once: a message is deleted only after the broker has confirmed it. */
@Injectable()
export class BrokerRelay implements OnModuleInit {
  private readonly logger = new Logger(BrokerRelay.name);
  private readonly publishedCounter;
  private consecutiveFailures = 0;

  constructor(
    private readonly settings: Settings,
    private readonly broker: BrokerService,
    private readonly messages: BrokerMessagesRepository,
    private readonly dispatcher: EventDispatcher,
    private readonly sweeper: Sweeper,
    metrics: MetricsService,
  ) {
    this.publishedCounter = metrics.counter('veza_events_published_total', 'Events that the broker has confirmed.');
    metrics.gauge('veza_events_oldest_unpublished_seconds', 'Age of the oldest event that awaits the broker.', () =>
      settings.RABBITMQ_ENABLE ? messages.oldestSeconds() : 0,
    );
  }

  onModuleInit(): void {
    if (!this.settings.RABBITMQ_ENABLE) return;
    const wake = this.sweeper.every(POLL_INTERVAL, 'relay-events', (stopping) => this.relayBatch(stopping));
    this.dispatcher.subscribe(async (tx, events) => {
      await this.messages.add(tx, events);
      tx.afterCommit(wake);
    });
    // The first sweep declares the exchange, which consumers wait for.
    wake();
  }

  private async relayBatch(stopping: AbortSignal): Promise<boolean> {
    try {
      await this.broker.ping();
    } catch (error) {
      return this.backOff(error, stopping);
    }
    const batch = await this.messages.leaseOldest(BATCH_SIZE, LEASE_TIME);
    const confirmed: number[] = [];
    const failure = await this.broker
      .publish(batch, (message) => confirmed.push(message.position))
      .catch((error: unknown) => error);
    if (confirmed.length > 0) await this.messages.remove(confirmed);
    this.publishedCounter.inc(confirmed.length);
    if (failure) {
      await this.messages.release(batch.map((message) => message.position));
      return this.backOff(failure, stopping);
    }
    if (this.consecutiveFailures > 0) this.logger.log('The broker is back');
    this.consecutiveFailures = 0;
    return batch.length === BATCH_SIZE;
  }

  private async backOff(err: unknown, stopping: AbortSignal): Promise<true> {
    const { RABBITMQ_MAX_RETRIES: retries, RABBITMQ_RETRY_INTERVAL: interval } = this.settings;
    const failures = ++this.consecutiveFailures;
    if (failures <= retries) this.logger.warn({ err }, `The broker is away; retry ${failures} of ${retries} follows`);
    if (failures === retries + 1) this.logger.error({ err }, 'The broker is still away; events wait in the database');
    const wait = failures <= retries ? interval : Math.min(interval * OUTAGE_SLOWDOWN, MAX_TIMER_DELAY);
    await sleep(wait, undefined, { signal: stopping }).catch(() => undefined);
    return true;
  }
}
