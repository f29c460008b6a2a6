import { type BeforeApplicationShutdown, Injectable, Logger } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { isDatabaseUnavailable } from '#libs/platform/database';
import { Sweeper } from '#libs/platform/jobs';
import { DeliveryBatchService } from './delivery-batch.service.js';
import type { WebhookEndpoint } from './webhook-endpoint.entity.js';
import { WebhookEndpointsRepository } from './webhook-endpoints.repository.js';

const MAX_CONCURRENT_ENDPOINTS = 200;
const POLL_INTERVAL = 1000;
const LEASE_MARGIN = 30_000;

/** Starts a batch for each due endpoint without waiting for it, so that a slow receiver delays no other. */
@Injectable()
export class DeliveryScheduler implements BeforeApplicationShutdown {
  readonly wake: () => void;
  private readonly logger = new Logger(DeliveryScheduler.name);
  private readonly inFlight = new Set<Promise<void>>();

  constructor(
    private readonly settings: Settings,
    private readonly endpoints: WebhookEndpointsRepository,
    private readonly batches: DeliveryBatchService,
    sweeper: Sweeper,
  ) {
    this.wake = sweeper.every(POLL_INTERVAL, 'deliver-webhooks', () => this.startDueBatches());
  }

  /** At this stage of the shutdown the sweeps have stopped and the pool is still open. */
  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all(this.inFlight);
  }

  private async startDueBatches(): Promise<boolean> {
    const lease = this.settings.WEBHOOK_TIMEOUT + LEASE_MARGIN;
    for (const endpoint of await this.endpoints.leaseDue(MAX_CONCURRENT_ENDPOINTS - this.inFlight.size, lease)) {
      const running = this.runBatch(endpoint).finally(() => {
        this.inFlight.delete(running);
        this.wake();
      });
      this.inFlight.add(running);
    }
    return false;
  }

  private async runBatch(endpoint: WebhookEndpoint): Promise<void> {
    try {
      await this.batches.run(endpoint);
    } catch (err) {
      // The lease expires and the batch is retried.
      this.logger[isDatabaseUnavailable(err) ? 'warn' : 'error'](
        { err, endpoint_id: endpoint.id },
        'webhook round failed',
      );
    }
  }
}
