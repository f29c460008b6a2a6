import { Injectable } from '@nestjs/common';
import { type AuditEntry, AuditService } from '#libs/accounts/audit';
import { LedgerRepository } from '#libs/marketplace/ledger';
import { type OrderChange, OrderLockService } from '#libs/marketplace/orders';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';

/** What a transfer needs of an `OrderChange`. The transfer of an adjustment has no order. */
export type TransferChange = Pick<OrderChange, 'tx' | 'postings' | 'events' | 'audit'> &
  Partial<Pick<OrderChange, 'order' | 'schedulePaymentCheck'>>;

type Work<Result> = (change: TransferChange) => Promise<Result>;

/** Keeps the lock sequence of `OrderLockService` where there may be no order: account, transfer, and balances last. */
@Injectable()
export class TransferLockService {
  constructor(
    private readonly database: Database,
    private readonly orderLock: OrderLockService,
    private readonly ledger: LedgerRepository,
    private readonly events: EventPublisher,
    private readonly audit: AuditService,
  ) {}

  /** Runs `work` in a new transaction, under the order's lock if there is an order. */
  run<Result>(orderId: string | null, work: Work<Result>): Promise<Result> {
    if (orderId !== null) return this.orderLock.run(orderId, work);
    return this.database.transaction((tx) => this.runWithoutOrder(tx, work));
  }

  /** Runs `work` and writes what it collected. The transaction must take no lock afterwards. */
  async runWithoutOrder<Result>(tx: Transaction, work: Work<Result>): Promise<Result> {
    const auditEntries: AuditEntry[] = [];
    const change: TransferChange = {
      tx,
      postings: [],
      events: [],
      audit(action, resourceId, details, actorId = null) {
        const resourceType = action.slice(0, action.indexOf('.'));
        auditEntries.push({ actorId, action, resourceType, resourceId, details: { ...details } });
      },
    };
    const result = await work(change);
    for (const entry of auditEntries) await this.audit.record(tx, entry);
    await this.events.publish(tx, ...change.events);
    await this.ledger.post(tx, null, change.postings);
    return result;
  }
}
