import { Injectable } from '@nestjs/common';
import { type AlertKind, AlertsService } from '#libs/marketplace/alerts';
import { formatMoney, sumOf } from '#libs/marketplace/money';
import { remainingOf } from '../order-amounts.js';
import type { OrderChange } from '../order-change.js';
import type { OrderItem } from '../order-item.entity.js';
import { OrdersRepository } from '../orders.repository.js';
import { RETURN_REASONS, type ReturnReason, returnReasonOf } from './return-reasons.js';

const alertKindOf = (reason: ReturnReason): AlertKind =>
  reason === 'already_owned' ? 'duplicate_purchase' : 'return_failed';

/** The items whose price should have gone back and has not. */
function unreturned(items: OrderItem[]): { item: OrderItem; reason: ReturnReason }[] {
  return items.flatMap((item) => {
    const reason = returnReasonOf(item);
    return reason !== null && remainingOf(item) > 0 ? [{ item, reason }] : [];
  });
}

/**
 * A return is a refund that nobody asks for: the item cannot be honoured. It is marked as due here, and
 * `OrderLockService` has its refund opened as soon as the order has no other refund or dispute under way.
 */
@Injectable()
export class ReturnsService {
  constructor(
    private readonly orders: OrdersRepository,
    private readonly alerts: AlertsService,
  ) {}

  async mark(change: OrderChange, item: OrderItem, reason: ReturnReason, actorId: string | null = null): Promise<void> {
    await this.update(change, item, {
      returnReason: reason,
      isReturnDue: remainingOf(item) > 0,
      isDuplicate: reason === 'already_owned',
    });
    if (reason === 'already_owned') return;
    change.audit('order.return_due', change.order.id, { item_id: item.id, reason }, actorId);
  }

  /** For an item whose refund is not under way. */
  async unmark(change: OrderChange, item: OrderItem): Promise<void> {
    await this.update(change, item, { returnReason: null, isReturnDue: false });
    change.audit('order.return_dropped', change.order.id, { item_id: item.id });
    if (unreturned(change.items).some(({ reason }) => alertKindOf(reason) === 'return_failed')) return;
    await this.alerts.settle(change.tx, change.order.id, 'return_failed');
  }

  /** An admin's answer to an alert of that kind. */
  async retry(change: OrderChange, kind: AlertKind): Promise<void> {
    for (const { item, reason } of unreturned(change.items)) {
      if (alertKindOf(reason) === kind) await this.update(change, item, { isReturnDue: true });
    }
  }

  /** Call it when a refund of the order has failed. A return that is still due is about to get its own attempt. */
  async reportFailure({ tx, order, items }: OrderChange, { wasReturn }: { wasReturn: boolean }): Promise<void> {
    const failed = unreturned(items).filter(({ item }) => !item.isReturnDue);
    for (const kind of new Set(failed.map(({ reason }) => alertKindOf(reason)))) {
      const ofKind = failed.filter(({ reason }) => alertKindOf(reason) === kind);
      const kept = sumOf(ofKind, ({ item }) => remainingOf(item));
      const why = [...new Set(ofKind.map(({ reason }) => RETURN_REASONS[reason]))].join('; ');
      const summary = `The refund of ${formatMoney(kept, order.currency)} for what cannot be sold (${why}) failed.`;
      await this.alerts.raise(tx, { kind, subjectId: order.id, orderId: order.id, summary, isNewCase: wasReturn });
    }
  }

  /** Call it when money has gone back to the buyer. */
  async settleAlerts({ tx, order, items }: OrderChange): Promise<void> {
    const kinds = new Set(items.flatMap((item) => returnReasonOf(item) ?? []).map(alertKindOf));
    for (const { reason } of unreturned(items)) kinds.delete(alertKindOf(reason));
    if (kinds.size > 0) await this.alerts.settle(tx, order.id, ...kinds);
  }

  private async update({ tx }: OrderChange, item: OrderItem, changes: Partial<OrderItem>): Promise<void> {
    Object.assign(item, changes);
    await this.orders.updateItem(tx, item.id, changes);
  }
}
