import { Injectable } from '@nestjs/common';
import { sumOf } from '#libs/marketplace/money';
import { Settings } from '#libs/platform/config';
import { MetricsService } from '#libs/platform/observability';
import { LicensesRepository } from './licenses/licenses.repository.js';
import type { OrderChange } from './order-change.js';
import { OrderHooks } from './order-hooks.js';
import { toOrderItemView, toOrderSummary } from './order-view.dto.js';
import { OrdersRepository } from './orders.repository.js';
import { PayoutsPort, type SellerShares } from './payouts-port.js';

/** The moves of an order up to its payment. */
@Injectable()
export class OrderStateMachine {
  private readonly moves;

  constructor(
    private readonly settings: Settings,
    private readonly orders: OrdersRepository,
    private readonly licenses: LicensesRepository,
    private readonly payouts: PayoutsPort,
    private readonly hooks: OrderHooks,
    metrics: MetricsService,
  ) {
    this.moves = metrics.counter('veza_orders_total', 'Orders that reached a status.', ['status']);
  }

  async create(change: OrderChange): Promise<void> {
    await this.orders.add(change.tx, change.order, change.items);
    this.record(change, 'created', change.order.buyerId);
  }

  async complete(change: OrderChange): Promise<void> {
    const { tx, order, items } = change;
    const paidAt = new Date();
    const refundDeadline = new Date(paidAt.getTime() + this.settings.REFUND_WINDOW);
    change.update({ status: 'completed', paidAt, refundDeadline, isWatched: false });
    const licensed = await this.licenses.grant(tx, order);
    const duplicates = items.filter(({ id }) => !licensed.has(id));
    for (const item of duplicates) {
      item.isDuplicate = true;
      await this.orders.saveItem(tx, item);
    }
    if (order.totalAmount > 0) await this.book(change);
    this.record(change, 'completed');
    if (duplicates.length > 0) for (const hook of this.hooks.onDuplicates) await hook(change);
  }

  /** Neither status is final: a later payment still completes the order. */
  abandon(change: OrderChange, status: 'failed' | 'cancelled'): void {
    const { order } = change;
    if (order.paidAt !== null || order.status === status || order.status === 'cancelled') return;
    change.update({ status });
    this.record(change, status);
  }

  private async book(change: OrderChange): Promise<void> {
    const { id, currency, totalAmount } = change.order;
    const shares: SellerShares = new Map();
    for (const { sellerId, unitAmount, feeAmount } of change.items) {
      shares.set(sellerId, (shares.get(sellerId) ?? 0) + unitAmount - feeAmount);
    }
    change.postings.push({
      kind: 'sale',
      subject: id,
      entries: [
        { account: 'provider_clearing', currency, amount: -totalAmount },
        { account: 'platform_fees', currency, amount: sumOf(change.items, (item) => item.feeAmount) },
        ...(await this.payouts.handler.createTransfers(change, shares)),
      ],
    });
  }

  private record(change: OrderChange, move: 'created' | 'completed' | 'failed' | 'cancelled', actorId?: string): void {
    const { id, status, totalAmount, currency } = change.order;
    change.audit(`order.${move}`, id, { amount: totalAmount, currency }, actorId);
    change.publish(`order.${move}`, (items) => toOrderSummary(change.order, items.map(toOrderItemView)));
    change.tx.afterCommit(() => this.moves.inc({ status }));
  }
}
