import type { AuditEntry } from '#libs/accounts/audit';
import type { Posting } from '#libs/marketplace/ledger';
import type { Transaction } from '#libs/platform/database';
import type { DomainEvent, EventType } from '#libs/platform/events';
import type { OrderItem } from './order-item.entity.js';
import { statusOfPaidOrder } from './order-status.js';
import { orderTransitions } from './order-transitions.js';
import type { Order } from './order.entity.js';

interface Money {
  amount: number;
  currency: string;
}

/** The unit of work on a locked order. `OrderLockService` writes what it collects just before the commit. */
export class OrderChange {
  readonly changedFields: Partial<Order> = {};
  readonly postings: Posting[] = [];
  readonly events: DomainEvent[] = [];
  readonly auditEntries: AuditEntry[] = [];
  /** Other modules' statements, pipelined with the rest. They may wait for no lock. */
  readonly writes: ((tx: Transaction) => Promise<void>)[] = [];

  constructor(
    readonly tx: Transaction,
    readonly order: Readonly<Order>,
    readonly items: OrderItem[],
  ) {}

  /** Throws on a status change that the transition table does not allow. */
  update(changes: Partial<Order>): void {
    const { status } = this.order;
    if (changes.status !== undefined && changes.status !== status) orderTransitions.assert(status, changes.status);
    Object.assign(this.order, changes);
    Object.assign(this.changedFields, changes);
  }

  /** Updates a paid order and derives its status from its refunds and disputes. */
  updatePaidOrder(changes: Partial<Order>): void {
    this.update({ ...changes, status: statusOfPaidOrder({ ...this.order, ...changes }) });
  }

  /** Schedules a payment status check with the provider. */
  schedulePaymentCheck(): void {
    this.update({ isWatched: true, nextCheckAt: new Date() });
  }

  /** The part of `action` before the dot is the type of the resource. */
  audit(action: AuditEntry['action'], resourceId: string, details: object, actorId: string | null = null): void {
    this.auditEntries.push({
      actorId,
      action,
      resourceType: action.slice(0, action.indexOf('.')),
      resourceId,
      details: { order_id: this.order.id, ...details },
    });
  }

  /** Publishes an event. The buyer's payload covers all of `items`, and each seller's only their own. */
  publish(type: EventType, toPayload: (items: OrderItem[]) => DomainEvent['data'], items = this.items): void {
    const sellerIds = [...new Set(items.map(({ sellerId }) => sellerId))];
    const payloadFor = (id: string) => toPayload(items.filter(({ sellerId }) => sellerId === id));
    this.events.push({
      type,
      data: toPayload(items),
      audience: [this.order.buyerId, ...sellerIds],
      views: sellerIds.length > 1 ? Object.fromEntries(sellerIds.map((id) => [id, payloadFor(id)])) : undefined,
    });
  }

  /** Posts money that reached the provider (or, if negative, left it) as the platform's own gain or loss. */
  postAdjustment(subject: string, ...amounts: Money[]): void {
    this.postings.push({
      kind: 'adjustment',
      subject,
      entries: amounts.flatMap(({ amount, currency }) => [
        { account: 'provider_clearing', currency, amount: -amount },
        { account: 'platform_adjustments', currency, amount },
      ]),
    });
  }
}
