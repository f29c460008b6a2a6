import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DisputesService } from '#libs/marketplace/disputes';
import { type ExtraWrite, PaymentsService } from '#libs/marketplace/orders';
import { SellerAccountsService } from '#libs/marketplace/payouts';
import { HyperswitchClient, type HyperswitchEvent, parseWebhook, StripeClient } from '#libs/marketplace/providers';
import { RefundSettlementService } from '#libs/marketplace/refunds';
import { Problem } from '#libs/platform/http';
import { JobQueue } from '#libs/platform/jobs';
import { MetricsService } from '#libs/platform/observability';
import type { ProviderEvent } from './provider-event.entity.js';
import { type WebhookDelivery, ProviderEventsRepository } from './provider-events.repository.js';
import type { ReceiptView } from './receipt-view.dto.js';

type Provider = ProviderEvent['provider'];

function subjectOf(event: HyperswitchEvent): Pick<WebhookDelivery, 'paymentId' | 'refundId'> {
  if (event.kind === 'payment') return { paymentId: event.payment.id };
  if (event.kind === 'refund') return { paymentId: event.refund.paymentId, refundId: event.refund.id };
  return event.kind === 'dispute' ? { paymentId: event.dispute.paymentId } : {};
}

/** Verifies, records and dispatches. An event is acknowledged only once its effect is committed. */
@Injectable()
export class ProviderWebhooksService implements OnModuleInit {
  private readonly webhookCounter;

  constructor(
    private readonly hyperswitch: HyperswitchClient,
    private readonly stripe: StripeClient,
    private readonly events: ProviderEventsRepository,
    private readonly payments: PaymentsService,
    private readonly refundSettlement: RefundSettlementService,
    private readonly disputes: DisputesService,
    private readonly sellerAccounts: SellerAccountsService,
    private readonly jobs: JobQueue,
    metrics: MetricsService,
  ) {
    this.webhookCounter = metrics.counter('veza_provider_webhooks_total', 'Webhooks from providers.', [
      'provider',
      'outcome',
    ]);
  }

  onModuleInit(): void {
    this.jobs.schedule('delete-old-provider-events', '41 3 * * *', async () => {
      while ((await this.events.deleteOld()) > 0);
    });
  }

  async handleHyperswitch(body: Buffer, signature: string | undefined): Promise<ReceiptView> {
    const provider = 'hyperswitch';
    if (!this.hyperswitch.verifyWebhook(body, signature))
      throw this.signatureError(provider, 'X-Webhook-Signature-512');
    const event = parseWebhook(body);
    const { eventId, eventType } = event;
    const delivery: WebhookDelivery = { provider, eventId, eventType, body, ...subjectOf(event) };
    if (event.kind === 'payment') {
      await this.recordWithEffect(delivery, (record) => this.payments.receive(event.payment, record));
    } else if (event.kind === 'refund') {
      await this.recordWithEffect(delivery, (record) => this.refundSettlement.receive(event.refund, record));
    } else {
      const { isReplay } = await this.events.record(delivery);
      if (event.kind === 'invalid') throw this.validationError(provider, event.field, event.message);
      if (event.kind === 'dispute') await this.disputes.receive(event.dispute, isReplay);
    }
    return this.acknowledge(provider);
  }

  async handleStripe(body: Buffer, signature: string | undefined): Promise<ReceiptView> {
    const provider = 'stripe';
    const event = await this.stripe.readWebhook(body, signature);
    if (event.kind === 'unsigned') throw this.signatureError(provider, 'Stripe-Signature');
    if (event.kind === 'invalid') throw this.validationError(provider, 'body', event.message);
    await this.events.record({ provider, eventId: event.eventId, eventType: event.eventType, body });
    if (event.kind === 'account') await this.sellerAccounts.receive(event.account, event.createdAt);
    return this.acknowledge(provider);
  }

  /** Records the event in its effect's transaction, to save a commit, or separately if that never commits. */
  private async recordWithEffect(
    delivery: WebhookDelivery,
    apply: (record: ExtraWrite) => Promise<void>,
  ): Promise<void> {
    const state = { isRecorded: false };
    try {
      await apply(async (tx) => {
        tx.afterCommit(() => (state.isRecorded = true));
        await this.events.record(delivery, tx);
      });
    } finally {
      if (!state.isRecorded) await this.events.record(delivery);
    }
  }

  private acknowledge(provider: Provider): ReceiptView {
    this.webhookCounter.inc({ provider, outcome: 'accepted' });
    return { received: true };
  }

  private signatureError(provider: Provider, header: string): Problem {
    this.webhookCounter.inc({ provider, outcome: 'unsigned' });
    return new Problem(401, 'invalid_signature', `${header} is missing or does not match the body and the secret.`);
  }

  private validationError(provider: Provider, field: string, message: string): Problem {
    this.webhookCounter.inc({ provider, outcome: 'invalid' });
    return Problem.invalid({ field, message });
  }
}
