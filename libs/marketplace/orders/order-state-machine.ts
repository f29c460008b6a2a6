import { Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { MetricsService } from '#libs/platform/observability';
import { LicensesRepository } from './licenses/licenses.repository.js';
import { splitSale } from './order-amounts.js';
import type { OrderChange } from './order-change.js';
import { OrderHooks } from './order-hooks.js';
import { toOrderItemView, toOrderSummary } from './order-view.dto.js';
import { OrdersRepository } from './orders.repository.js';
import { PayoutsPort } from './payouts-port.js';

/** An order's transitions up to its payment. Refunds and disputes make the later ones. */
@Injectable()
export class OrderStateMachine {
  private readonly statusCounter;

  constructor(
    private readonly settings: Settings,
    private readonly orders: OrdersRepository,
    private readonly licenses: LicensesRepository,
    private readonly payouts: PayoutsPort,
    private readonly hooks: OrderHooks,
    metrics: MetricsService,
  ) {
    this.statusCounter = metrics.counter('veza_orders_total', 'Orders that reached a status.', ['status']);
  }

  async create(change: OrderChange): Promise<void> {
    await this.orders.insert(change.tx, change.order, change.items);
    this.recordTransition(change, 'created', change.order.buyerId);
  }

  async complete(change: OrderChange): Promise<void> {
    const { tx, order, items } = change;
    const paidAt = new Date();
    const refundDeadline = new Date(paidAt.getTime() + this.settings.REFUND_WINDOW);
    change.update({ status: 'completed', paidAt, refundDeadline, isWatched: false });
    // Pipelined: neither depends on the other.
    const [licensedItemIds] = await Promise.all([this.licenses.grant(tx, order), this.postSale(change)]);
    const duplicates = items.filter(({ id }) => !licensedItemIds.has(id));
    for (const item of duplicates) {
      item.isDuplicate = true;
      await this.orders.updateItem(tx, item.id, { isDuplicate: true });
    }
    this.recordTransition(change, 'completed');
    if (duplicates.length > 0) for (const hook of this.hooks.onDuplicates) await hook(change);
  }

  /** Neither status is final: a later payment still completes the order. */
  markUnpaid(change: OrderChange, status: 'failed' | 'cancelled'): void {
    const { order } = change;
    if (order.paidAt !== null || order.status === status || order.status === 'cancelled') return;
    change.update({ status });
    this.recordTransition(change, status);
  }

  private async postSale(change: OrderChange): Promise<void> {
    const { id, currency, totalAmount } = change.order;
    if (totalAmount === 0) return;
    const { shares, fees } = splitSale(change.items);
    change.postings.push({
      kind: 'sale',
      subject: id,
      entries: [
        { account: 'provider_clearing', currency, amount: -totalAmount },
        { account: 'platform_fees', currency, amount: fees },
        ...(await this.payouts.handler.createTransfers(change, shares)),
      ],
    });
  }

  private recordTransition(
    change: OrderChange,
    event: 'created' | 'completed' | 'failed' | 'cancelled',
    actorId?: string,
  ): void {
    const { id, status, totalAmount, currency } = change.order;
    change.audit(`order.${event}`, id, { amount: totalAmount, currency }, actorId);
    change.publish(`order.${event}`, (items) => toOrderSummary(change.order, items.map(toOrderItemView)));
    change.tx.afterCommit(() => this.statusCounter.inc({ status }));
  }
}
