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
import { chargebackIdOf } from './chargebacks.service.js';
import { isNewer, type ReportSource } from './dispute-freshness.js';
import { DisputeStateMachine } from './dispute-state-machine.js';
import type { Dispute } from './dispute.entity.js';
import { DisputesRepository } from './disputes.repository.js';

/** Tracks disputes by webhook, and by polling because a reopening sends no webhook. */
@Injectable()
export class DisputesService implements OnModuleInit {
  constructor(
    private readonly hyperswitch: HyperswitchClient,
    private readonly disputes: DisputesRepository,
    private readonly orderLock: OrderLockService,
    private readonly payments: PaymentsService,
    private readonly hooks: OrderHooks,
    private readonly schedule: ReconciliationSchedule,
    private readonly stateMachine: DisputeStateMachine,
    private readonly alerts: AlertsService,
  ) {}

  onModuleInit(): void {
    this.hooks.onPaymentRead.push(async (orderId, { disputes }, readAt) => {
      for (const listed of disputes) await this.applyListed(orderId, listed, readAt);
    });
    if (!this.schedule.isEnabled) return;
    this.schedule.sweep(
      'disputes',
      (limit) => this.disputes.claimDue(this.schedule.nextCheck, limit),
      async ({ orderId, hyperswitchDisputeId }) => {
        await this.refresh(orderId, hyperswitchDisputeId);
      },
    );
  }

  async receive(event: ProviderDispute, isReplay: boolean): Promise<void> {
    const known = await this.disputes.findByProviderId(event.id);
    const orderId = known?.orderId ?? (await this.payments.findPaidOrderId(event.paymentId));
    if (orderId === undefined) return;
    const wasDecided = Boolean(known?.wonAt ?? known?.lostAt);
    const mayBeStale = wasDecided && event.status !== known?.status;
    const lacksAmount = event.status === 'lost' && event.amount === null && known?.status !== 'lost';
    const isRefreshed =
      (mayBeStale || lacksAmount) && (await withProviderTimeout(this.refresh(orderId, event.id))) === true;
    if (mayBeStale && isRefreshed) return;
    await this.apply(orderId, event, isReplay ? 'replay' : 'event');
  }

  /** For an entry of the provider's list. A dispute that we know is polled by itself. */
  async receiveListed(listed: ProviderDispute, readAt: Date): Promise<void> {
    if (await this.disputes.findByProviderId(listed.id)) return;
    const orderId = await this.payments.findPaidOrderId(listed.paymentId);
    if (orderId !== undefined) await this.applyListed(orderId, listed, readAt);
  }

  /** For an admin who accepts that a completed order was never paid. What remains is booked as a lost dispute. */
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
      await this.stateMachine.transition(change, null, {
        ...loss,
        status: 'lost',
        stage: null,
        isLapsedInquiry: false,
        amount: null,
        currency: null,
      });
      await this.alerts.settle(change.tx, orderId, 'payment_review');
    };
  }

  /** A dispute may be listed without its amount, and a loss is never booked on a guess. */
  private async applyListed(orderId: string, listed: ProviderDispute, readAt: Date): Promise<void> {
    if (listed.amount !== null) await this.apply(orderId, listed, readAt);
    else if (!(await this.refresh(orderId, listed.id))) await this.holdOpen(orderId, listed, readAt);
  }

  /** Reads the dispute from the provider and applies it. Returns false when it could not be read. */
  private async refresh(orderId: string, id: string): Promise<boolean> {
    const readAt = new Date();
    const lookup = await this.hyperswitch.getDispute(id);
    if (lookup.outcome === 'found') await this.apply(orderId, lookup.value, readAt);
    return lookup.outcome === 'found';
  }

  /** Treats a loss with no amount as open, which holds the sellers' transfers until the dispute can be read. */
  private async holdOpen(orderId: string, listed: ProviderDispute, readAt: Date): Promise<void> {
    await this.apply(orderId, { ...listed, status: listed.status === 'lost' ? 'open' : listed.status }, readAt);
  }

  private apply(orderId: string, report: ProviderDispute, source: ReportSource): Promise<void> {
    return this.orderLock.run(orderId, async (change) => {
      const known = await this.disputes.lock(change.tx, report.id);
      if (known && !isNewer(known, report, source)) return;
      // The provider goes on reporting a lapsed inquiry after an admin has decided it.
      if (known && known.status !== 'open' && report.isLapsedInquiry) return;
      if (known?.status === 'lost') await this.compareWithLoss(change, known, report, source);
      else if (report.status !== known?.status) await this.stateMachine.transition(change, known, report);
      if (known?.status === report.status && report.stage && report.stage !== known.stage) {
        await this.disputes.upsert(change.tx, { ...known, stage: report.stage });
        await this.alerts.settle(change.tx, known.id, 'dispute_unresolved');
      }
      if (report.isLapsedInquiry) await this.raiseLapsed(change, report);
    });
  }

  /** A booked loss is undone only by an admin. */
  private async compareWithLoss(
    { tx, order }: OrderChange,
    lost: Dispute,
    report: ProviderDispute,
    source: ReportSource,
  ): Promise<void> {
    const subjectId = chargebackIdOf(lost);
    if (report.status !== 'won') {
      if (source instanceof Date) await this.alerts.settle(tx, subjectId, 'dispute_contradiction');
      return;
    }
    await this.alerts.raise(tx, {
      kind: 'dispute_contradiction',
      subjectId,
      orderId: order.id,
      summary:
        'The dispute is booked as lost, and Hyperswitch now reports it as won. Accept once the money is back: the ' +
        "sellers' shares and the buyer's licences are then restored.",
      details: { amount: lost.amount, currency: order.currency },
    });
  }

  private async raiseLapsed({ tx, order }: OrderChange, report: ProviderDispute): Promise<void> {
    const dispute = await this.disputes.lock(tx, report.id);
    if (!dispute) return;
    const summary =
      'An inquiry expired before it became a dispute, which usually takes no money. Ask the processor, then ' +
      'mark_failed if there was no chargeback, or mark_succeeded if there was. Until then the order stays disputed.';
    await this.alerts.raise(tx, { kind: 'dispute_unresolved', subjectId: dispute.id, orderId: order.id, summary });
  }
}
