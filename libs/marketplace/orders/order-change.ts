import type { AuditEntry } from '#libs/accounts/audit';
import type { Posting } from '#libs/marketplace/ledger';
import type { Transaction } from '#libs/platform/database';
import type { DomainEvent, EventType } from '#libs/platform/events';
import type { OrderItem } from './order-item.entity.js';
import { type OrderStatus, orderTransitions } from './order-transitions.js';
import type { Order } from './order.entity.js';

export interface Sum {
  amount: number;
  currency: string;
}

function statusOfPaid(order: Order): OrderStatus {
  if (order.chargedBackAmount > 0) return 'charged_back';
  if (order.refundedAmount === order.totalAmount) return 'refunded';
  if (order.openDisputes > 0) return 'disputed';
  return order.hasPendingRefund ? 'refund_pending' : 'completed';
}

/** One transaction's work on a locked order. `OrderLockService` writes what is gathered here just before the commit. */
export class OrderChange {
  readonly postings: Posting[] = [];
  readonly events: DomainEvent[] = [];
  readonly auditEntries: AuditEntry[] = [];
  isOrderChanged = false;

  constructor(
    readonly tx: Transaction,
    readonly order: Order,
    readonly items: OrderItem[],
  ) {}

  update(changes: Partial<Order>): void {
    const { status } = this.order;
    if (changes.status !== undefined && changes.status !== status) orderTransitions.assert(status, changes.status);
    Object.assign(this.order, changes);
    this.isOrderChanged = true;
  }

  /** For a paid order, whose status follows from its refunds and disputes. */
  updatePaidOrder(changes: Partial<Order>): void {
    this.update({ ...changes, status: statusOfPaid({ ...this.order, ...changes }) });
  }

  /** Has the payment read from the provider soon. */
  schedulePaymentCheck(): void {
    this.update({ isWatched: true, nextCheckAt: new Date() });
  }

  /** `action` starts with the kind of the object that `resourceId` names. */
  audit(action: AuditEntry['action'], resourceId: string, details: object, actorId: string | null = null): void {
    this.auditEntries.push({
      actorId,
      action,
      resourceType: action.slice(0, action.indexOf('.')),
      resourceId,
      details: { order_id: this.order.id, ...details },
    });
  }

  /** Tells the buyer about all of `items`, and each of their sellers about their own. */
  publish(type: EventType, describe: (items: OrderItem[]) => object, items = this.items): void {
    const sellerIds = [...new Set(items.map(({ sellerId }) => sellerId))];
    const partOf = (id: string): [string, object] => [id, describe(items.filter(({ sellerId }) => sellerId === id))];
    this.events.push({
      type,
      data: describe(items),
      audience: [this.order.buyerId, ...sellerIds],
      views: sellerIds.length > 1 ? Object.fromEntries(sellerIds.map(partOf)) : undefined,
    });
  }

  /** Books money that came to the provider (or, below zero, left it) at the platform's own gain or cost. */
  postAdjustment(subject: string, ...sums: Sum[]): void {
    this.postings.push({
      kind: 'adjustment',
      subject,
      entries: sums.flatMap(({ amount, currency }) => [
        { account: 'provider_clearing', currency, amount: -amount },
        { account: 'platform_adjustments', currency, amount },
      ]),
    });
  }
}
