import { createHmac } from 'node:crypto';
import { Injectable, Logger } from '@nestjs/common';
import { Settings, VERSION } from '#libs/platform/config';
import { MetricsService, requestContext } from '#libs/platform/observability';
import { EndpointSecretsService } from './endpoint-secrets.service.js';
import { type AttemptResult, postWebhook } from './post-webhook.js';
import type { Attempt, WebhookDelivery } from './webhook-delivery.entity.js';
import type { WebhookEndpoint } from './webhook-endpoint.entity.js';

/** Makes one attempt, signed as the Standard Webhooks specification says. */
@Injectable()
export class WebhookSender {
  private readonly logger = new Logger(WebhookSender.name);
  private readonly attemptsCounter;

  constructor(
    private readonly settings: Settings,
    private readonly secrets: EndpointSecretsService,
    metrics: MetricsService,
  ) {
    this.attemptsCounter = metrics.counter('veza_webhook_attempts_total', 'Attempts at outgoing webhooks.', [
      'outcome',
    ]);
  }

  async attempt(endpoint: WebhookEndpoint, delivery: WebhookDelivery): Promise<Attempt> {
    const began = new Date();
    const result = await this.post(endpoint, delivery, began);
    this.attemptsCounter.inc({ outcome: result.error ?? 'delivered' });
    if (result.error) {
      requestContext.run({ requestId: delivery.requestId ?? delivery.id }, () =>
        this.logger.warn({ endpoint_id: endpoint.id, delivery_id: delivery.id, ...result }, 'webhook failed'),
      );
    }
    return { at: began.toISOString(), duration_ms: Date.now() - began.getTime(), ...result };
  }

  private async post(endpoint: WebhookEndpoint, { eventId, body }: WebhookDelivery, now: Date): Promise<AttemptResult> {
    const timestamp = String(Math.floor(now.getTime() / 1000));
    const signatures = this.secrets
      .activeSecrets(endpoint)
      .map((secret) => `v1,${createHmac('sha256', secret).update(`${eventId}.${timestamp}.${body}`).digest('base64')}`);
    if (signatures.length === 0) return { response_status: null, error: 'secret_unreadable' };
    const headers = {
      'content-type': 'application/json',
      'user-agent': `Veza/${VERSION}`,
      'webhook-id': eventId,
      'webhook-timestamp': timestamp,
      'webhook-signature': signatures.join(' '),
    };
    return postWebhook(new URL(endpoint.url), headers, body, {
      timeout: this.settings.WEBHOOK_TIMEOUT,
      allowPrivateTargets: this.settings.WEBHOOK_ALLOW_PRIVATE_TARGETS,
    });
  }
}
