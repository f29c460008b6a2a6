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
import { isNewer, type ReportSource } from './dispute-freshness.js';
import { DisputeStateMachine } from './dispute-state-machine.js';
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
      for (const listed of disputes) {
        // A payment may list its disputes without their amounts, and a loss is never booked on a guess.
        if (listed.amount !== null) await this.apply(orderId, listed, readAt);
        else if (!(await this.refresh(orderId, listed.id))) await this.holdOpen(orderId, listed, readAt);
      }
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
        amount: null,
        currency: null,
      });
      await this.alerts.settle(change.tx, orderId, 'payment_review');
    };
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
      const { tx, order } = change;
      const known = await this.disputes.lock(tx, report.id);
      if (!known) return this.stateMachine.transition(change, null, report);
      if (!isNewer(known, report, source)) return;
      if (report.status === known.status) {
        if (report.stage && report.stage !== known.stage)
          await this.disputes.upsert(tx, { ...known, stage: report.stage });
      } else if (known.status !== 'lost') {
        await this.stateMachine.transition(change, known, report);
      } else if (report.status === 'won') {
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
