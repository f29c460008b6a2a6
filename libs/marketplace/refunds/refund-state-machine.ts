import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { sumOf } from '#libs/marketplace/money';
import {
  type OrderChange,
  payeeIdsOf,
  PayoutsPort,
  ReturnsService,
  SaleReversalService,
} from '#libs/marketplace/orders';
import { Settings } from '#libs/platform/config';
import { MetricsService } from '#libs/platform/observability';
import { deadlineOf } from './refund-plan.js';
import { refundTransitions } from './refund-transitions.js';
import { type LockedRefund, type NewRefund, RefundsRepository } from './refunds.repository.js';

/** A refund's status transitions and their effects. Each runs under the lock of the refund's order. */
@Injectable()
export class RefundStateMachine {
  private readonly statusCounter;

  constructor(
    private readonly settings: Settings,
    private readonly payouts: PayoutsPort,
    private readonly refunds: RefundsRepository,
    private readonly saleReversal: SaleReversalService,
    private readonly returns: ReturnsService,
    private readonly alerts: AlertsService,
    metrics: MetricsService,
  ) {
    this.statusCounter = metrics.counter('veza_refunds_total', 'Refunds that reached a status.', ['status']);
    metrics.gauge('veza_refund_oldest_pending_seconds', 'The age of the oldest pending refund.', () =>
      refunds.oldestPendingSeconds(),
    );
  }

  /** Phase 1. Licences stay active until the refund succeeds. */
  async open(change: OrderChange, draft: NewRefund): Promise<LockedRefund> {
    const refund = await this.refunds.insert(change.tx, change.order.id, draft);
    change.updatePaidOrder({ hasPendingRefund: true });
    this.record(change, refund, 'requested');
    return refund;
  }

  /** A refund that was made in the provider's dashboard and has succeeded there. */
  async recordDashboardRefund(change: OrderChange, draft: NewRefund): Promise<void> {
    await this.reverseSale(change, await this.refunds.insert(change.tx, change.order.id, draft));
  }

  async succeed(change: OrderChange, refund: LockedRefund): Promise<void> {
    this.beginTransition(change, refund, 'succeeded');
    await Promise.all([this.settleAlerts(change, refund), this.reverseSale(change, refund)]);
  }

  async fail(change: OrderChange, refund: LockedRefund, errorMessage: string): Promise<void> {
    this.beginTransition(change, refund, 'failed');
    const { hyperswitchRefundId } = refund;
    const failed = { status: 'failed', hyperswitchRefundId, errorMessage, failedAt: new Date() } as const;
    await Promise.all([this.settleAlerts(change, refund), this.refunds.updateStatus(change.tx, refund.id, failed)]);
    this.record(change, { ...refund, ...failed }, 'failed');
    await this.allowTimeToAskAgain(change, refund);
    await this.returns.reportFailure(change, { wasReturn: refund.origin !== 'request' });
  }

  /** When a buyer's timely refund fails after the deadline, its sellers wait for one more refund window. */
  private async allowTimeToAskAgain(
    change: OrderChange,
    { requestedBy, createdAt, parts }: LockedRefund,
  ): Promise<void> {
    const deadline = deadlineOf(change.order);
    if (requestedBy !== change.order.buyerId || createdAt >= deadline || deadline > new Date()) return;
    const sellerIds = change.items.filter(({ id }) => parts.has(id)).flatMap(payeeIdsOf);
    await this.payouts.handler.postponeTransfers(change, sellerIds, new Date(Date.now() + this.settings.REFUND_WINDOW));
  }

  private beginTransition(change: OrderChange, refund: LockedRefund, status: 'succeeded' | 'failed'): void {
    refundTransitions.assert(refund.status, status);
    if (refund.status === 'pending') change.updatePaidOrder({ hasPendingRefund: false });
  }

  private settleAlerts(change: OrderChange, refund: LockedRefund): Promise<void> {
    return this.alerts.settle(change.tx, refund.id, 'refund_unresolved', 'refund_mismatch');
  }

  private async reverseSale(change: OrderChange, refund: LockedRefund): Promise<void> {
    const { id, amount, parts, hyperswitchRefundId } = refund;
    const taken = await this.saleReversal.reverse(change, { kind: 'refund', id, amount, parts });
    // A chargeback or a dashboard refund may have taken from these items since the refund was planned.
    const hasShifted = [...taken.parts].some(([itemId, part]) => parts.get(itemId) !== part);
    if (hasShifted) await this.refunds.upsertParts(change.tx, id, taken.parts);
    const succeeded = {
      status: 'succeeded',
      hyperswitchRefundId,
      excessAmount: taken.excess,
      errorMessage: null,
      succeededAt: new Date(),
      failedAt: null,
    } as const;
    await this.refunds.updateStatus(change.tx, id, succeeded);
    this.record(change, { ...refund, ...succeeded, parts: taken.parts }, 'succeeded');
  }

  /** Adds the audit entry, the domain event and the metric. */
  private record(change: OrderChange, refund: LockedRefund, event: 'requested' | 'succeeded' | 'failed'): void {
    const { id, status, amount, origin, parts } = refund;
    const { id: orderId, currency } = change.order;
    const items = change.items.filter((item) => parts.has(item.id));
    change.audit(
      `refund.${event}`,
      id,
      { amount, currency, origin },
      event === 'requested' ? refund.requestedBy : null,
    );
    change.publish(
      `refund.${event}`,
      (visible) => ({
        id,
        order_id: orderId,
        status,
        amount: visible === items ? amount : sumOf(visible, (item) => parts.get(item.id) ?? 0),
        currency,
        item_ids: visible.map((item) => item.id),
      }),
      items,
    );
    change.tx.afterCommit(() => this.statusCounter.inc({ status }));
  }
}
