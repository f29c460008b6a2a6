import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { formatMoney, sumOf } from '#libs/marketplace/money';
import { LicensesRepository } from './licenses/licenses.repository.js';
import { type ItemAmounts, remainingOf, splitReversal } from './order-amounts.js';
import type { OrderChange } from './order-change.js';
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

/** Reverses a sale, wholly or in part, once money has gone back to the buyer. */
@Injectable()
export class SaleReversalService {
  constructor(
    private readonly orders: OrdersRepository,
    private readonly licenses: LicensesRepository,
    private readonly payouts: PayoutsPort,
    private readonly alerts: AlertsService,
    private readonly returns: ReturnsService,
  ) {}

  /** Returns what each item gave back, and the excess over what remained of the order, which the platform bears. */
  async reverse(change: OrderChange, reversal: SaleReversal): Promise<{ parts: ItemAmounts; excess: number }> {
    const { tx, order, items } = change;
    const { kind, id, amount } = reversal;
    const { currency } = order;
    const column = kind === 'refund' ? 'refundedAmount' : 'chargedBackAmount';
    const { parts, shares, fees, excess } = splitReversal(items, amount, reversal.parts);
    const changedItems = items.filter((item) => parts.get(item.id));
    for (const item of changedItems) item[column] += parts.get(item.id) ?? 0;
    await Promise.all(changedItems.map((item) => this.orders.updateItem(tx, item.id, { [column]: item[column] })));
    change.updatePaidOrder({ [column]: sumOf(items, (item) => item[column]) });
    await this.licenses.revoke(tx, this.itemsToRevoke(change, parts));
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
    await this.updateAlerts(change, reversal, excess);
    return { parts, excess };
  }

  /** A paid item loses its licence when nothing remains of it; a free one when it is named, or with the whole order. */
  private itemsToRevoke({ order, items }: OrderChange, parts: ItemAmounts): OrderItem[] {
    if (order.status === 'refunded' || order.status === 'charged_back') return items;
    return items.filter((item) => parts.has(item.id) && remainingOf(item) === 0);
  }

  private async updateAlerts(change: OrderChange, { kind, id }: SaleReversal, excess: number): Promise<void> {
    const { tx, order } = change;
    await this.returns.settleAlerts(change);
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
