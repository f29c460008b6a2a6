import { type BeforeApplicationShutdown, Injectable, Logger } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { isDatabaseUnavailable } from '#libs/platform/database';
import { Sweeper } from '#libs/platform/jobs';
import { DeliveryBatchService } from './delivery-batch.service.js';
import type { WebhookEndpoint } from './webhook-endpoint.entity.js';
import { WebhookEndpointsRepository } from './webhook-endpoints.repository.js';

const ENDPOINTS_AT_ONCE = 200;
const POLL_INTERVAL = 1000;
const LEASE_MARGIN = 30_000;

/** Starts a round for each endpoint that is due and waits for none of them: a silent receiver holds only its own. */
@Injectable()
export class DeliveryScheduler implements BeforeApplicationShutdown {
  readonly wake: () => void;
  private readonly logger = new Logger(DeliveryScheduler.name);
  private readonly underWay = new Set<Promise<void>>();

  constructor(
    private readonly settings: Settings,
    private readonly endpoints: WebhookEndpointsRepository,
    private readonly round: DeliveryBatchService,
    sweeper: Sweeper,
  ) {
    this.wake = sweeper.every(POLL_INTERVAL, 'deliver-webhooks', () => this.startDueRounds());
  }

  /** By now the sweeps have stopped, and the database is still there. */
  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all(this.underWay);
  }

  private async startDueRounds(): Promise<boolean> {
    const lease = this.settings.WEBHOOK_TIMEOUT + LEASE_MARGIN;
    for (const endpoint of await this.endpoints.leaseDue(ENDPOINTS_AT_ONCE - this.underWay.size, lease)) {
      const running = this.runRound(endpoint).finally(() => {
        this.underWay.delete(running);
        this.wake();
      });
      this.underWay.add(running);
    }
    return false;
  }

  private async runRound(endpoint: WebhookEndpoint): Promise<void> {
    try {
      await this.round.run(endpoint);
    } catch (err) {
      // The lease runs out and the round is repeated.
      this.logger[isDatabaseUnavailable(err) ? 'warn' : 'error'](
        { err, endpoint_id: endpoint.id },
        'webhook round failed',
      );
    }
  }
}
