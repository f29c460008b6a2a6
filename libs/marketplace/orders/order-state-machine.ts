import { Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { MetricsService } from '#libs/platform/observability';
import { ExclusivesService } from './exclusives/exclusives.service.js';
import { LicensesRepository } from './licenses/licenses.repository.js';
import { splitSale, taxEntries } from './order-amounts.js';
import type { OrderChange } from './order-change.js';
import { OrderDiscountsService } from './order-discounts.service.js';
import { OrderHooks } from './order-hooks.js';
import { OrderPayeesService } from './order-payees.service.js';
import { toOrderItemView, toOrderSummary } from './order-view.dto.js';
import { OrdersRepository } from './orders.repository.js';
import { PayoutsPort } from './payouts-port.js';
import { ReturnsRepository } from './returns/returns.repository.js';
import { ReturnsService } from './returns/returns.service.js';

/** An order's transitions up to its payment. Refunds and disputes make the later ones. */
@Injectable()
export class OrderStateMachine {
  private readonly statusCounter;

  constructor(
    private readonly settings: Settings,
    private readonly orders: OrdersRepository,
    private readonly licenses: LicensesRepository,
    private readonly payouts: PayoutsPort,
    private readonly returns: ReturnsService,
    private readonly returnsRepository: ReturnsRepository,
    private readonly payees: OrderPayeesService,
    private readonly hooks: OrderHooks,
    private readonly discounts: OrderDiscountsService,
    private readonly exclusives: ExclusivesService,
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
    await this.discounts.returnIfUsedUp(change);
    await this.exclusives.lock(change);
    await this.markUnsellable(change);
    await this.payees.dropDeleted(change);
    // Pipelined: neither depends on the other.
    const [licensedItemIds] = await Promise.all([this.licenses.grant(tx, order), this.postSale(change)]);
    const duplicates = items.filter(({ id, returnReason }) => returnReason === null && !licensedItemIds.has(id));
    for (const item of duplicates) await this.returns.mark(change, item, 'already_owned');
    await this.discounts.redeem(change);
    await this.exclusives.withdrawOffers(
      change,
      items.filter(({ id }) => licensedItemIds.has(id)),
    );
    this.recordTransition(change, 'completed');
    this.payees.announce(change);
    for (const hook of this.hooks.onPaid) await hook(change);
  }

  /** Neither status is final: a later payment still completes the order. */
  markUnpaid(change: OrderChange, status: 'failed' | 'cancelled', actorId?: string): void {
    const { order } = change;
    if (order.paidAt !== null || order.status === status || order.status === 'cancelled') return;
    change.update({ status });
    this.recordTransition(change, status, actorId);
  }

  /** A free order completes in the transaction that has just found its products on sale. */
  private async markUnsellable(change: OrderChange): Promise<void> {
    const { tx, order, items } = change;
    if (order.totalAmount === 0) return;
    const reasons = await this.returnsRepository.findUnsellable(tx, order.id, order.buyerId);
    for (const item of items) {
      const reason = reasons.get(item.id);
      if (reason) await this.returns.mark(change, item, reason);
    }
  }

  private async postSale(change: OrderChange): Promise<void> {
    const { id, currency, totalAmount } = change.order;
    if (totalAmount === 0) return;
    const { shares, fees, taxes } = splitSale(change.items);
    change.postings.push({
      kind: 'sale',
      subject: id,
      entries: [
        { account: 'provider_clearing', currency, amount: -totalAmount },
        { account: 'platform_fees', currency, amount: fees },
        ...taxEntries(change.items, taxes, currency, 1),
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
