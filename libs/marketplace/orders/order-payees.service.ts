import { Injectable } from '@nestjs/common';
import { sumOf } from '#libs/marketplace/money';
import { toPayees } from '#libs/marketplace/splits';
import { payeeAmountsOf } from './order-amounts.js';
import type { OrderChange } from './order-change.js';
import { OrdersRepository } from './orders.repository.js';

/** What the payment of an order means for the payees of its split items. Runs under the order's lock. */
@Injectable()
export class OrderPayeesService {
  constructor(private readonly orders: OrdersRepository) {}

  /** The part of a payee who was deleted since the order was made goes to the seller, as in later orders. */
  async dropDeleted(change: OrderChange): Promise<void> {
    const { tx, order, items } = change;
    const payeeIds = items.flatMap((item) => item.payeeIds ?? []);
    if (payeeIds.length === 0) return;
    const deleted = await this.orders.findDeletedUserIds(tx, payeeIds);
    for (const item of items) {
      const left = deleted.filter((id) => id !== item.sellerId && item.payeeIds?.includes(id));
      if (left.length === 0) continue;
      const payees = toPayees(
        item.sellerId,
        payeeAmountsOf(item).map(([id, amount]) => [left.includes(id) ? item.sellerId : id, amount]),
      );
      Object.assign(item, payees);
      await this.orders.updateItem(tx, item.id, payees);
      change.audit('order.payees_dropped', order.id, { item_id: item.id, user_ids: left });
    }
  }

  /** Payees get no `order.*` events, which name the buyer. Each is told their own part instead. */
  announce({ order, items, events }: OrderChange): void {
    const parts = items
      .filter(({ payeeIds, returnReason }) => payeeIds !== null && returnReason === null)
      .flatMap((item) => payeeAmountsOf(item).map(([userId, amount]) => ({ userId, amount, item })));
    for (const userId of new Set(parts.map((part) => part.userId))) {
      const own = parts.filter((part) => part.userId === userId);
      const data = {
        order_id: order.id,
        user_id: userId,
        currency: order.currency,
        amount: sumOf(own, ({ amount }) => amount),
        items: own.map(({ item, amount }) => ({ product_id: item.productId, title: item.title, amount })),
      };
      events.push({ type: 'split.earned', data, audience: [userId] });
    }
  }
}
