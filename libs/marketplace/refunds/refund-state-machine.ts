import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { formatMoney, sumOf } from '#libs/marketplace/money';
import { type OrderChange, remainingOf, SaleReversalService } from '#libs/marketplace/orders';
import { MetricsService } from '#libs/platform/observability';
import { refundTransitions } from './refund-transitions.js';
import { type LockedRefund, type NewRefund, RefundsRepository } from './refunds.repository.js';

/** The moves of a refund, each within a change to its locked order. */
@Injectable()
export class RefundStateMachine {
  private readonly moves;

  constructor(
    private readonly refunds: RefundsRepository,
    private readonly returns: SaleReversalService,
    private readonly alerts: AlertsService,
    metrics: MetricsService,
  ) {
    this.moves = metrics.counter('veza_refunds_total', 'Refunds that reached a status.', ['status']);
    metrics.gauge('veza_refund_oldest_pending_seconds', 'The age of the oldest pending refund.', () =>
      refunds.secondsOfOldestPending(),
    );
  }

  /** Phase 1. Licences stay until the money has gone back. */
  async open(change: OrderChange, draft: NewRefund): Promise<LockedRefund> {
    const refund = await this.refunds.add(change.tx, change.order.id, draft);
    change.updatePaidOrder({ hasPendingRefund: true });
    this.record(change, refund, 'requested');
    return refund;
  }

  /** A refund that was made in the provider's dashboard and has succeeded there. */
  async adopt(change: OrderChange, draft: NewRefund): Promise<void> {
    await this.book(change, await this.refunds.add(change.tx, change.order.id, draft));
  }

  async succeed(change: OrderChange, refund: LockedRefund): Promise<void> {
    await this.end(change, refund, 'succeeded');
    await this.book(change, refund);
  }

  async fail(change: OrderChange, refund: LockedRefund, errorMessage: string): Promise<void> {
    await this.end(change, refund, 'failed');
    const failed: LockedRefund = { ...refund, status: 'failed', errorMessage, failedAt: new Date() };
    await this.refunds.saveOutcome(change.tx, failed);
    this.record(change, failed, 'failed');
    const { id, currency } = change.order;
    const kept = sumOf(change.items, (item) => (item.isDuplicate ? remainingOf(item) : 0));
    if (kept === 0) return;
    const summary = `The buyer paid ${formatMoney(kept, currency)} for products they held, and its refund failed.`;
    await this.alerts.raise(change.tx, { kind: 'duplicate_purchase', subjectId: id, orderId: id, summary });
  }

  private async end(change: OrderChange, refund: LockedRefund, status: 'succeeded' | 'failed'): Promise<void> {
    refundTransitions.assert(refund.status, status);
    if (refund.status === 'pending') change.updatePaidOrder({ hasPendingRefund: false });
    await this.alerts.settle(change.tx, refund.id, 'refund_unresolved', 'refund_mismatch');
  }

  private async book(change: OrderChange, refund: LockedRefund): Promise<void> {
    const { id, amount, parts } = refund;
    const taken = await this.returns.reverse(change, { kind: 'refund', id, amount, parts });
    const hasShifted = [...taken.parts].some(([itemId, part]) => parts.get(itemId) !== part);
    if (hasShifted) await this.refunds.saveParts(change.tx, id, taken.parts);
    const booked: LockedRefund = {
      ...refund,
      parts: taken.parts,
      status: 'succeeded',
      excessAmount: taken.excess,
      errorMessage: null,
      succeededAt: new Date(),
      failedAt: null,
    };
    await this.refunds.saveOutcome(change.tx, booked);
    this.record(change, booked, 'succeeded');
  }

  private record(change: OrderChange, refund: LockedRefund, move: 'requested' | 'succeeded' | 'failed'): void {
    const { id, status, amount, origin, parts } = refund;
    const { id: orderId, currency } = change.order;
    const items = change.items.filter((item) => parts.has(item.id));
    change.audit(`refund.${move}`, id, { amount, currency, origin }, move === 'requested' ? refund.requestedBy : null);
    change.publish(
      `refund.${move}`,
      (seen) => ({
        id,
        order_id: orderId,
        status,
        amount: seen === items ? amount : sumOf(seen, (item) => parts.get(item.id) ?? 0),
        currency,
        item_ids: seen.map((item) => item.id),
      }),
      items,
    );
    change.tx.afterCommit(() => this.moves.inc({ status }));
  }
}
