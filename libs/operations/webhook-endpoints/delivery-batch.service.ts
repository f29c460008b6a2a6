import { Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { afterAttempt, afterResend, type DeliveryProgress } from './after-attempt.js';
import { EndpointDisabler } from './endpoint-disabler.js';
import { WebhookDeliveriesRepository } from './webhook-deliveries.repository.js';
import type { WebhookDelivery } from './webhook-delivery.entity.js';
import type { DisabledReason, WebhookEndpoint } from './webhook-endpoint.entity.js';
import { WebhookEndpointsRepository } from './webhook-endpoints.repository.js';
import { WebhookSender } from './webhook-sender.js';

const REQUESTS_PER_ENDPOINT = 10;
const GONE = 410;

/** Sends one batch for a leased endpoint: its oldest due deliveries, in parallel. Then records the results. */
@Injectable()
export class DeliveryBatchService {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly endpoints: WebhookEndpointsRepository,
    private readonly deliveries: WebhookDeliveriesRepository,
    private readonly sender: WebhookSender,
    private readonly disabler: EndpointDisabler,
  ) {}

  async run(endpoint: WebhookEndpoint): Promise<void> {
    const due = await this.deliveries.findDue(endpoint.id, REQUESTS_PER_ENDPOINT);
    const progress = await Promise.all(
      due.map(async (delivery) =>
        afterAttempt(delivery, await this.sender.attempt(endpoint, delivery), this.settings.WEBHOOK_RETRY_DELAYS),
      ),
    );
    await this.record(endpoint, due, progress);
  }

  private record(leased: WebhookEndpoint, due: WebhookDelivery[], results: DeliveryProgress[]): Promise<void> {
    return this.database.transaction(async (tx) => {
      const endpoint = await this.endpoints.lock(tx, leased.id);
      // The endpoint has been deleted, or this worker stalled for so long that another took the lease.
      if (!endpoint || endpoint.leasedUntil?.getTime() !== leased.leasedUntil?.getTime()) return;
      const resent = await this.deliveries.findResentIds(tx, due);
      const progress = results.map((result) => (resent.has(result.id) ? afterResend(result) : result));
      await this.deliveries.saveProgress(tx, progress);
      const failingSince = failingSinceAfter(endpoint, progress);
      if (endpoint.disabledReason) {
        await this.deliveries.failPending(tx, endpoint.id);
      } else if (endpoint.url === leased.url) {
        const reason = this.reasonToDisable(failingSince, progress);
        if (reason) await this.disabler.disable(tx, endpoint.id, reason, null);
      }
      await this.endpoints.release(tx, endpoint.id, failingSince);
    });
  }

  private reasonToDisable(failingSince: Date | null, progress: DeliveryProgress[]): DisabledReason | undefined {
    if (progress.some(({ attempts }) => attempts.at(-1)?.response_status === GONE)) return 'gone';
    const isLasting = failingSince && Date.now() - failingSince.getTime() >= this.settings.WEBHOOK_DISABLE_AFTER;
    // One failed attempt after a quiet week is not enough: a delivery must have used up its retries.
    return isLasting && progress.some(({ status }) => status === 'failed') ? 'failing' : undefined;
  }
}

function failingSinceAfter(endpoint: WebhookEndpoint, progress: DeliveryProgress[]): Date | null {
  if (progress.some(({ status }) => status === 'succeeded')) return null;
  return endpoint.failingSince ?? (progress.length > 0 ? new Date() : null);
}
