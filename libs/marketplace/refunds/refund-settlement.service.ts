import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { type AlertDetails, AlertsService } from '#libs/marketplace/alerts';
import { formatMoney } from '#libs/marketplace/money';
import {
  type ExtraWrite,
  type OrderChange,
  OrderHooks,
  OrderLockService,
  PaymentsService,
  withProviderTimeout,
} from '#libs/marketplace/orders';
import { describeUnknownRefund, HyperswitchClient, type ProviderRefund } from '#libs/marketplace/providers';
import { planDashboardRefund } from './refund-plan.js';
import { RefundSender } from './refund-sender.js';
import { RefundStateMachine } from './refund-state-machine.js';
import { type RefundWithPayment, RefundsRepository } from './refunds.repository.js';

/** The flat webhook shapes omit these fields, and an omitted field is not a mismatch. */
const matches = (ours: RefundWithPayment, theirs: ProviderRefund): boolean =>
  (['amount', 'currency', 'paymentId'] as const).every((key) => theirs[key] === null || theirs[key] === ours[key]);

const reportedAmount = (theirs: ProviderRefund, ours: RefundWithPayment): Required<AlertDetails> => ({
  amount: theirs.amount ?? ours.amount,
  currency: theirs.currency ?? ours.currency,
});

/** Phase 3: applies the status that Hyperswitch reports for a refund, by webhook or when it is read. */
@Injectable()
export class RefundSettlementService implements OnModuleInit {
  constructor(
    private readonly hyperswitch: HyperswitchClient,
    private readonly refunds: RefundsRepository,
    private readonly orderLock: OrderLockService,
    private readonly payments: PaymentsService,
    private readonly hooks: OrderHooks,
    private readonly stateMachine: RefundStateMachine,
    private readonly sender: RefundSender,
    private readonly alerts: AlertsService,
  ) {}

  onModuleInit(): void {
    this.hooks.onPaymentRead.push(async (_orderId, { refunds }) => {
      for (const refund of refunds) await this.receive(refund);
    });
  }

  async receive(theirs: ProviderRefund, extraWrite?: ExtraWrite): Promise<void> {
    if (theirs.status === 'pending') return;
    const ours = await this.refunds.findByReference(theirs.id);
    if (!ours) return theirs.status === 'succeeded' ? this.receiveDashboardRefund(theirs) : undefined;
    if (theirs.status === 'unknown') return this.receiveUnknown(ours, theirs);
    const status = ours.status === 'pending' ? await this.settle(ours, theirs, extraWrite) : ours.status;
    if (status !== 'pending' && status !== theirs.status) await this.recordContradiction({ ...ours, status }, theirs);
  }

  /** A succeeded refund goes to `review` when the processor reverses it. One that an admin decided simply stays there. */
  private async receiveUnknown(ours: RefundWithPayment, theirs: ProviderRefund): Promise<void> {
    if (ours.status === 'pending') return this.sender.raiseUnresolved(ours, describeUnknownRefund(theirs));
    if (ours.status !== 'succeeded' || theirs.providerStatus !== 'review') return;
    if (!(await this.alerts.wasMarkedSucceeded(ours.id))) await this.recordContradiction(ours, theirs);
  }

  /** Locks the order, then the refund, and returns the refund's new status. */
  private settle(
    ours: RefundWithPayment,
    theirs: ProviderRefund,
    extraWrite?: ExtraWrite,
  ): Promise<RefundWithPayment['status']> {
    return this.orderLock.run(ours.orderId, async (change) => {
      const [refund] = await Promise.all([this.refunds.lock(change.tx, ours.id), extraWrite?.(change.tx)]);
      if (refund.status !== 'pending') return refund.status;
      if (!matches(ours, theirs)) {
        await this.recordMismatch(change, ours, theirs);
        return 'pending';
      }
      refund.hyperswitchRefundId ??= theirs.id;
      if (theirs.status === 'succeeded') {
        await this.stateMachine.succeed(change, refund);
        return 'succeeded';
      }
      await this.stateMachine.fail(change, refund, theirs.errorMessage ?? 'The payment provider reports it as failed');
      return 'failed';
    });
  }

  private async recordMismatch({ tx }: OrderChange, ours: RefundWithPayment, theirs: ProviderRefund): Promise<void> {
    const details = reportedAmount(theirs, ours);
    const reported = `${formatMoney(details.amount, details.currency)} on ${theirs.paymentId ?? ours.paymentId}`;
    const asked = `${formatMoney(ours.amount, ours.currency)} on ${ours.paymentId}`;
    const summary = `Hyperswitch reports a ${theirs.status} refund of ${reported}, but we asked for ${asked}.`;
    // One alert for a refund, so that the admin's decision takes the difference into account.
    await this.alerts.settle(tx, ours.id, 'refund_unresolved');
    await this.alerts.raise(tx, {
      kind: 'refund_mismatch',
      subjectId: ours.id,
      orderId: ours.orderId,
      summary,
      details,
    });
  }

  /** A settled refund is not changed. An admin is alerted, unless the provider's record shows the report to be stale. */
  private async recordContradiction(ours: RefundWithPayment, theirs: ProviderRefund): Promise<void> {
    const lookup = await withProviderTimeout(this.hyperswitch.getRefund(theirs.id));
    if (lookup.outcome === 'found' && lookup.value.status === ours.status) return;
    // A review also comes before a success, so it counts only when it is confirmed. The next read of the list finds it.
    if (theirs.status === 'unknown' && lookup.outcome !== 'found') return;
    await this.orderLock.run(ours.orderId, ({ tx }) =>
      this.alerts.raise(tx, {
        kind: 'refund_contradiction',
        subjectId: ours.id,
        orderId: ours.orderId,
        summary: `The refund is booked as ${ours.status}, and Hyperswitch now reports it as ${theirs.providerStatus}.`,
        details: reportedAmount(theirs, ours),
      }),
    );
  }

  /** Books a refund that we did not request, if its payment belongs to one of our orders. */
  private async receiveDashboardRefund(event: ProviderRefund): Promise<void> {
    const lookup = await withProviderTimeout(this.hyperswitch.getRefund(event.id));
    // It may have failed since, and that webhook may have arrived before this one.
    if (lookup.outcome === 'found' && lookup.value.status === 'failed') return;
    if (lookup.outcome === 'missing' && event.amount === null) return;
    const { id, amount, currency, paymentId } = lookup.outcome === 'found' ? lookup.value : event;
    const orderId = await this.payments.findPaidOrderId(paymentId);
    if (orderId === undefined) return;
    await this.orderLock.run(orderId, async (change) => {
      const { tx, order, items } = change;
      if (await this.refunds.existsByProviderId(tx, id)) return;
      if (!amount || (currency ?? order.currency) !== order.currency) {
        const summary = `Hyperswitch reports a refund that we did not ask for, with no amount in ${order.currency}.`;
        change.schedulePaymentCheck();
        return this.alerts.raise(tx, { kind: 'refund_unbooked', subjectId: id, orderId, summary });
      }
      const plan = planDashboardRefund(items, await this.refunds.findPendingParts(tx, orderId), amount);
      await this.stateMachine.recordDashboardRefund(change, {
        ...plan,
        id: randomUUID(),
        origin: 'provider',
        hyperswitchRefundId: id,
      });
      await this.alerts.settle(tx, id, 'refund_unbooked');
    });
  }
}
