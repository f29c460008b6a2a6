import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { formatMoney, sumOf } from '#libs/marketplace/money';
import { LicensesRepository } from './licenses/licenses.repository.js';
import { type ItemAmounts, refundableOf, remainingOf, splitReversal, taxEntries } from './order-amounts.js';
import type { OrderChange } from './order-change.js';
import { OrderHooks } from './order-hooks.js';
import type { OrderItem } from './order-item.entity.js';
import { OrdersRepository } from './orders.repository.js';
import { PayoutsPort } from './payouts-port.js';
import { ReturnsService } from './returns/returns.service.js';

export interface SaleReversal {
  kind: 'refund' | 'chargeback';
  /** The refund's or the dispute's id. */
  id: string;
  /** What the provider paid back to the buyer. */
  amount: number;
  /** The items that it was meant for. The rest is spread over the order. */
  parts: ItemAmounts;
}

export interface TakenBack {
  /** What each item gave back. */
  parts: ItemAmounts;
  /** The amount beyond the parts, which the platform bears. Negative when it ends a sale that was paid short. */
  excess: number;
}

/** Reverses a sale, wholly or in part, once money has gone back to the buyer. */
@Injectable()
export class SaleReversalService {
  constructor(
    private readonly orders: OrdersRepository,
    private readonly licenses: LicensesRepository,
    private readonly payouts: PayoutsPort,
    private readonly alerts: AlertsService,
    private readonly returns: ReturnsService,
    private readonly hooks: OrderHooks,
  ) {}

  reverse(change: OrderChange, reversal: SaleReversal): Promise<TakenBack> {
    return this.takeBack(change, reversal, { account: 'provider_clearing', subject: reversal.id });
  }

  /**
   * Takes an excess that the platform has borne out of the sale, which the reversal of chargeback `causeId` has restored.
   * `amount` is that excess. `parts` is what was taken before, and is included in the result.
   */
  async absorb(change: OrderChange, earlier: SaleReversal, causeId: string): Promise<TakenBack> {
    const source = { account: 'platform_adjustments', subject: `${earlier.id}:after:${causeId}` } as const;
    if (sumOf(change.items, remainingOf) === 0) return { parts: earlier.parts, excess: earlier.amount };
    const { parts, excess } = await this.takeBack(change, { ...earlier, parts: new Map() }, source);
    for (const [itemId, part] of earlier.parts) parts.set(itemId, part + (parts.get(itemId) ?? 0));
    if (excess <= 0) await this.alerts.settle(change.tx, earlier.id, 'paid_twice');
    return { parts, excess };
  }

  private async takeBack(
    change: OrderChange,
    reversal: SaleReversal,
    { account, subject }: { account: 'provider_clearing' | 'platform_adjustments'; subject: string },
  ): Promise<TakenBack> {
    const { tx, order, items } = change;
    const { kind, amount } = reversal;
    const { currency } = order;
    const column = kind === 'refund' ? 'refundedAmount' : 'chargedBackAmount';
    const beyondPaid = amount - refundableOf(items, order.shortfallAmount);
    // Once all that was paid has gone back, so does the part of the price that the platform had stood in for.
    const unpaid = beyondPaid >= 0 ? Math.max(sumOf(items, remainingOf) - amount, 0) : 0;
    const { parts, shares, fees, taxes, ...split } = splitReversal(items, amount + unpaid, reversal.parts);
    const excess = split.excess - unpaid;
    if (unpaid > 0) change.update({ shortfallAmount: order.shortfallAmount - unpaid });
    if (kind === 'chargeback') change.update({ keepsLicenses: false });
    const changedItems = items.filter((item) => parts.get(item.id));
    for (const item of changedItems) item[column] += parts.get(item.id) ?? 0;
    await Promise.all(changedItems.map((item) => this.orders.updateItem(tx, item.id, { [column]: item[column] })));
    change.updatePaidOrder({ [column]: sumOf(items, (item) => item[column]) });
    await this.licenses.revoke(tx, this.itemsToRevoke(change, parts));
    change.postings.push({
      kind,
      subject,
      entries: [
        { account, currency, amount },
        { account: 'platform_fees', currency, amount: -fees },
        ...taxEntries(items, taxes, currency, -1, parts),
        { account: 'platform_adjustments', currency, amount: -excess },
        ...(await this.payouts.handler.reverseShares(change, shares)),
      ],
    });
    await this.updateAlerts(change, reversal, beyondPaid);
    const returned = items
      .filter(({ id }) => parts.has(id))
      .map((item) => ({ item, amount: parts.get(item.id) ?? 0, taxAmount: taxes.get(item.id) ?? 0 }));
    for (const hook of this.hooks.onReversed) await hook(change, { kind, id: reversal.id, subject, items: returned });
    return { parts, excess };
  }

  /** A paid item loses its licence when nothing remains of it; a free one when it is named. A chargeback ends all. */
  private itemsToRevoke({ order, items }: OrderChange, parts: ItemAmounts): OrderItem[] {
    if (order.status === 'charged_back' && !order.keepsLicenses) return items;
    return items.filter((item) => parts.has(item.id) && remainingOf(item) === 0);
  }

  private async updateAlerts(change: OrderChange, { kind, id }: SaleReversal, beyondPaid: number): Promise<void> {
    const { tx, order } = change;
    await this.returns.settleAlerts(change);
    if (order.chargedBackAmount > 0 && order.refundedAmount + order.chargedBackAmount === order.totalAmount) {
      await this.alerts.settleForOrder(tx, order.id, 'dispute_partial');
    }
    if (beyondPaid <= 0) return;
    const sum = formatMoney(beyondPaid, order.currency);
    await this.alerts.raise(tx, {
      kind: 'paid_twice',
      subjectId: id,
      orderId: order.id,
      summary: `A ${kind} gave the buyer ${sum} that had gone back already. It is booked as the platform's loss.`,
      details: { amount: beyondPaid, currency: order.currency },
    });
  }
}
