import { Injectable } from '@nestjs/common';
import { type AuditEntry, AuditService } from '#libs/accounts/audit';
import { LedgerRepository } from '#libs/marketplace/ledger';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Problem } from '#libs/platform/http';
import { OrderChange } from './order-change.js';
import { OrderHooks } from './order-hooks.js';
import { hasSettled, holdsTransfers } from './order-status.js';
import { type OrderKey, OrdersRepository } from './orders.repository.js';
import { PayoutsPort } from './payouts-port.js';

type Work<Result> = (change: OrderChange) => Promise<Result> | Result;

/** A caller's write that joins the order's transaction to save a commit. It is skipped when no order is locked. */
export type ExtraWrite = (tx: Transaction) => Promise<void>;

/**
 * Every change to money runs through here, which fixes the lock sequence: first the order, then whatever `work` locks
 * (refund or dispute, discounts, for an exclusive its seller's listings and tracks, the seller's account, transfers),
 * and the sellers' balances last.
 */
@Injectable()
export class OrderLockService {
  constructor(
    private readonly database: Database,
    private readonly orders: OrdersRepository,
    private readonly payouts: PayoutsPort,
    private readonly ledger: LedgerRepository,
    private readonly events: EventPublisher,
    private readonly audit: AuditService,
    private readonly hooks: OrderHooks,
  ) {}

  /** Locks the order and runs `work`, in a new transaction. */
  run<Result>(id: string, work: Work<Result>): Promise<Result> {
    return this.database.transaction((tx) => this.runIn(tx, id, work));
  }

  /** Like `run`, by payment id. Does nothing for a payment that belongs to no order. */
  async runForPayment(paymentId: string, work: Work<void>): Promise<void> {
    await this.database.transaction(async (tx) => {
      const change = await this.lock(tx, { hyperswitchPaymentId: paymentId });
      if (change) await this.apply(change, work);
    });
  }

  /** Like `run`, in the caller's transaction. It must be that transaction's last step. */
  async runIn<Result>(tx: Transaction, id: string, work: Work<Result>): Promise<Result> {
    const change = await this.lock(tx, { id });
    if (!change) throw Problem.notFound('order');
    return this.apply(change, work);
  }

  /** Runs `work` and writes what it collected. The transaction must have locked or created the order. */
  async apply<Result>(change: OrderChange, work: Work<Result>): Promise<Result> {
    const { order } = change;
    const wasHolding = holdsTransfers(order);
    const before = { ...order };
    const result = await work(change);
    if (hasSettled(before, order)) for (const hook of this.hooks.onSettled) await hook(change);
    if (!holdsTransfers(order)) await this.openDueReturns(change);
    if (wasHolding && !holdsTransfers(order) && order.status !== 'refunded') {
      await this.payouts.handler.resumeTransfers(change);
    }
    await this.flush(change);
    return result;
  }

  private async openDueReturns(change: OrderChange): Promise<void> {
    const due = change.items.filter(({ isReturnDue }) => isReturnDue);
    if (due.length === 0) return;
    for (const item of due) {
      item.isReturnDue = false;
      await this.orders.updateItem(change.tx, item.id, { isReturnDue: false });
    }
    for (const hook of this.hooks.onReturnsDue) await hook(change, due);
  }

  private async lock(tx: Transaction, key: OrderKey): Promise<OrderChange | null> {
    const order = await this.orders.lock(tx, key);
    return order && new OrderChange(tx, order, await this.orders.findItems(tx, order.id));
  }

  /** The writes are pipelined: none depends on another, and only the ledger's takes a new lock. */
  private async flush({
    tx,
    order,
    changedFields,
    auditEntries,
    events,
    postings,
    writes,
  }: OrderChange): Promise<void> {
    await Promise.all([
      Object.keys(changedFields).length > 0 ? this.orders.update(tx, order.id, changedFields) : undefined,
      this.recordAuditEntries(tx, auditEntries),
      this.events.publish(tx, ...events),
      ...writes.map((write) => write(tx)),
      this.ledger.post(tx, order.id, postings),
    ]);
  }

  /** One after another, because an order's timeline shows them in the order of insertion. */
  private async recordAuditEntries(tx: Transaction, entries: AuditEntry[]): Promise<void> {
    for (const entry of entries) await this.audit.record(tx, entry);
  }
}
