import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { allocate, feeReturned, formatMoney, sumOf } from '#libs/marketplace/money';
import { LicensesRepository } from './licenses/licenses.repository.js';
import type { OrderChange } from './order-change.js';
import { type OrderItem, remainingOf } from './order-item.entity.js';
import { OrdersRepository } from './orders.repository.js';
import { PayoutsPort, type SellerShares } from './payouts-port.js';

/** Amounts by order item id. */
export type ItemAmounts = Map<string, number>;

export interface MoneyReturned {
  kind: 'refund' | 'chargeback';
  /** The refund's or the dispute's id. */
  id: string;
  /** What left the provider. */
  amount: number;
  /** What it was meant for. The rest is spread over the order. */
  parts: ItemAmounts;
}

/**
 * No item gives more than remains of it. Where something else has taken from the named items meanwhile, the rest
 * comes from the others, so that only money beyond the whole order is ever excess.
 */
function fit(items: OrderItem[], { amount, parts }: MoneyReturned): number[] {
  const named = items.map((item) => Math.min(parts.get(item.id) ?? 0, remainingOf(item)));
  const room = items.map((item, index) => remainingOf(item) - (named[index] ?? 0));
  const spilled = allocate(Math.min(amount - sumOf(named, Number), sumOf(room, Number)), room);
  return named.map((part, index) => part + (spilled[index] ?? 0));
}

/** Takes a sale back, wholly or in part, once money has gone back to the buyer. */
@Injectable()
export class SaleReversalService {
  constructor(
    private readonly orders: OrdersRepository,
    private readonly licenses: LicensesRepository,
    private readonly payouts: PayoutsPort,
    private readonly alerts: AlertsService,
  ) {}

  /** Gives what was taken of each item, and the excess over what remained of the order, which the platform bears. */
  async reverse(change: OrderChange, returned: MoneyReturned): Promise<{ parts: ItemAmounts; excess: number }> {
    const { tx, order, items } = change;
    const { kind, id, amount, parts } = returned;
    const { currency } = order;
    const column = kind === 'refund' ? 'refundedAmount' : 'chargedBackAmount';
    const shares: SellerShares = new Map();
    let fees = 0;
    let excess = amount;
    const taken = fit(items, returned);
    const touched: ItemAmounts = new Map([...parts.keys()].map((itemId) => [itemId, 0]));
    for (const [index, item] of items.entries()) {
      const part = taken[index] ?? 0;
      if (part === 0) continue;
      touched.set(item.id, part);
      const price = item.unitAmount;
      const fee = feeReturned({ price, fee: item.feeAmount, returned: price - remainingOf(item) }, part);
      shares.set(item.sellerId, (shares.get(item.sellerId) ?? 0) + part - fee);
      fees += fee;
      excess -= part;
      item[column] += part;
      await this.orders.saveItem(tx, item);
    }
    change.updatePaidOrder({ [column]: sumOf(items, (item) => item[column]) });
    await this.licenses.revoke(tx, this.itemsEnded(change, touched));
    change.postings.push({
      kind,
      subject: id,
      entries: [
        { account: 'provider_clearing', currency, amount },
        { account: 'platform_fees', currency, amount: -fees },
        { account: 'platform_adjustments', currency, amount: -excess },
        ...(await this.payouts.handler.reverseShares(change, shares)),
      ],
    });
    await this.updateAlerts(change, returned, excess);
    return { parts: touched, excess };
  }

  /** A free item has nothing to run out of: it ends when it is named, or with the whole order. */
  private itemsEnded({ order, items }: OrderChange, touched: ItemAmounts): OrderItem[] {
    if (order.status === 'refunded' || order.status === 'charged_back') return items;
    return items.filter((item) => touched.has(item.id) && remainingOf(item) === 0);
  }

  private async updateAlerts({ tx, order, items }: OrderChange, { kind, id }: MoneyReturned, excess: number) {
    const duplicates = items.filter(({ isDuplicate }) => isDuplicate);
    if (duplicates.length > 0 && sumOf(duplicates, remainingOf) === 0) {
      await this.alerts.settle(tx, order.id, 'duplicate_purchase');
    }
    if (excess === 0) return;
    const sum = formatMoney(excess, order.currency);
    await this.alerts.raise(tx, {
      kind: 'paid_twice',
      subjectId: id,
      orderId: order.id,
      summary: `A ${kind} gave the buyer ${sum} that had gone back already. It is booked as the platform's loss.`,
      details: { amount: excess, currency: order.currency },
    });
  }
}
