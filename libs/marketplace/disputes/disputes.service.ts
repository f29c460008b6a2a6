import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import {
  type OrderChange,
  OrderHooks,
  OrderLockService,
  PaymentsService,
  ReconciliationSchedule,
  withProviderTimeout,
} from '#libs/marketplace/orders';
import { HyperswitchClient, type ProviderDispute } from '#libs/marketplace/providers';
import { Problem } from '#libs/platform/http';
import { isNewer, type Source } from './dispute-news.js';
import { DisputeStateMachine } from './dispute-state-machine.js';
import { DisputesRepository } from './disputes.repository.js';

/** Follows disputes by their webhooks and, since a reopening sends none, by reading them. */
@Injectable()
export class DisputesService implements OnModuleInit {
  constructor(
    private readonly hyperswitch: HyperswitchClient,
    private readonly disputes: DisputesRepository,
    private readonly changes: OrderLockService,
    private readonly payments: PaymentsService,
    private readonly hooks: OrderHooks,
    private readonly reconciliation: ReconciliationSchedule,
    private readonly moves: DisputeStateMachine,
    private readonly alerts: AlertsService,
  ) {}

  onModuleInit(): void {
    this.hooks.onPaymentRead.push(async (orderId, { disputes }, readAt) => {
      for (const listed of disputes) {
        // A payment may list its disputes without their amounts, and a loss is never booked on a guess.
        if (listed.amount !== null) await this.apply(orderId, listed, readAt);
        else if (!(await this.read(orderId, listed.id))) await this.hold(orderId, listed, readAt);
      }
    });
    if (!this.reconciliation.isEnabled) return;
    this.reconciliation.sweep(
      'disputes',
      (limit) => this.disputes.claimDue(this.reconciliation.nextCheck, limit),
      async ({ orderId, hyperswitchDisputeId }) => {
        await this.read(orderId, hyperswitchDisputeId);
      },
    );
  }

  async receive(event: ProviderDispute, isReplay: boolean): Promise<void> {
    const known = await this.disputes.find(event.id);
    const orderId = known?.orderId ?? (await this.payments.findPaidOrderId(event.paymentId));
    if (orderId === undefined) return;
    const wasDecided = Boolean(known?.wonAt ?? known?.lostAt);
    const mayBeStale = wasDecided && event.status !== known?.status;
    const lacksAmount = event.status === 'lost' && event.amount === null && known?.status !== 'lost';
    const isRead = (mayBeStale || lacksAmount) && (await withProviderTimeout(this.read(orderId, event.id))) === true;
    if (mayBeStale && isRead) return;
    await this.apply(orderId, event, isReplay ? 'replay' : 'event');
  }

  /** For an admin who accepts that a completed order's money never came. It is booked as a lost dispute of the rest. */
  async prepareVoid(orderId: string): Promise<(change: OrderChange) => Promise<void>> {
    const lookup = await this.payments.sync(orderId);
    if (lookup.outcome !== 'found' || lookup.value.status === 'succeeded') {
      throw new Problem(409, 'alert_outdated', 'Hyperswitch does not confirm that the payment is gone. Recheck it.');
    }
    const { id: paymentId, providerStatus } = lookup.value;
    const loss = { id: `void_${paymentId}`, paymentId, providerStatus, reason: `payment_${providerStatus}` };
    return async (change) => {
      const { paidAt, totalAmount, refundedAmount, chargedBackAmount } = change.order;
      if (paidAt === null || refundedAmount + chargedBackAmount === totalAmount) {
        throw new Problem(409, 'alert_outdated', 'The order has no sale to take back. Dismiss the alert.');
      }
      await this.moves.move(change, null, { ...loss, status: 'lost', stage: null, amount: null, currency: null });
      await this.alerts.settle(change.tx, orderId, 'payment_review');
    };
  }

  /** False when the provider's record could not be had. */
  private async read(orderId: string, id: string): Promise<boolean> {
    const readAt = new Date();
    const lookup = await this.hyperswitch.getDispute(id);
    if (lookup.outcome === 'found') await this.apply(orderId, lookup.value, readAt);
    return lookup.outcome === 'found';
  }

  /** Keeps the sellers' money in place until the dispute itself can be read. */
  private async hold(orderId: string, listed: ProviderDispute, readAt: Date): Promise<void> {
    await this.apply(orderId, { ...listed, status: listed.status === 'lost' ? 'open' : listed.status }, readAt);
  }

  private apply(orderId: string, news: ProviderDispute, source: Source): Promise<void> {
    return this.changes.run(orderId, async (change) => {
      const { tx, order } = change;
      const known = await this.disputes.lock(tx, news.id);
      if (!known) return this.moves.move(change, null, news);
      if (!isNewer(known, news, source)) return;
      if (news.status === known.status) {
        if (news.stage && news.stage !== known.stage) await this.disputes.save(tx, { ...known, stage: news.stage });
      } else if (known.status !== 'lost') {
        await this.moves.move(change, known, news);
      } else if (news.status === 'won') {
        await this.alerts.raise(tx, {
          kind: 'dispute_contradiction',
          subjectId: known.id,
          orderId,
          summary:
            'The dispute is booked as lost, and Hyperswitch now reports it as won. Accepting books the money to the ' +
            "platform: the sellers' shares and the buyer's licences are then owed outside Veza.",
          details: { amount: known.amount, currency: order.currency },
        });
      }
    });
  }
}
