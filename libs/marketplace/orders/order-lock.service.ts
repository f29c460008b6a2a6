import { Injectable } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import { LedgerRepository } from '#libs/marketplace/ledger';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Problem } from '#libs/platform/http';
import { OrderChange } from './order-change.js';
import { holdsTransfers } from './order.entity.js';
import { type OrderKey, OrdersRepository } from './orders.repository.js';
import { PayoutsPort } from './payouts-port.js';

type Work<Result> = (change: OrderChange) => Promise<Result> | Result;

/** A caller's own write, which saves a commit by joining the change. It is not run when there is nothing to change. */
export type ExtraWrite = (tx: Transaction) => Promise<void>;

/**
 * The only way to change money. It fixes the order of locks: the order, then whatever `work` locks (refund or
 * dispute, the seller's account, transfers), and the sellers' balances last.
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
  ) {}

  /** In a transaction of its own. */
  run<Result>(id: string, work: Work<Result>): Promise<Result> {
    return this.database.transaction((tx) => this.runIn(tx, id, work));
  }

  /** Does nothing for a payment that is not ours. */
  async runForPayment(paymentId: string, work: Work<void>): Promise<void> {
    await this.database.transaction(async (tx) => {
      const change = await this.lock(tx, { paymentId });
      if (change) await this.apply(change, work);
    });
  }

  /** As the last step of `tx`. */
  async runIn<Result>(tx: Transaction, id: string, work: Work<Result>): Promise<Result> {
    const change = await this.lock(tx, { id });
    if (!change) throw Problem.notFound('order');
    return this.apply(change, work);
  }

  /** For an order that the transaction has locked or made. */
  async apply<Result>(change: OrderChange, work: Work<Result>): Promise<Result> {
    const { tx, order } = change;
    const wasHolding = holdsTransfers(order);
    const result = await work(change);
    if (change.isOrderChanged) await this.orders.save(tx, order);
    if (wasHolding && !holdsTransfers(order) && order.status !== 'refunded') {
      await this.payouts.handler.resumeTransfers(change);
    }
    for (const entry of change.auditEntries) await this.audit.record(tx, entry);
    await this.events.publish(tx, ...change.events);
    await this.ledger.post(tx, order.id, change.postings);
    return result;
  }

  private async lock(tx: Transaction, key: OrderKey): Promise<OrderChange | undefined> {
    const order = await this.orders.lock(tx, key);
    return order && new OrderChange(tx, order, await this.orders.itemsOf(tx, key));
  }
}
