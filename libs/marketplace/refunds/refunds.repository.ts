import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, LessThan, MoreThan, Not, Repository } from 'typeorm';
import type { ItemAmounts } from '#libs/marketplace/orders';
import { columnsOf, Database, type Executor, sql, type Sql, type Transaction, valuesOf } from '#libs/platform/database';
import { isUuid } from '#libs/platform/http';
import { RefundItem } from './refund-item.entity.js';
import { Refund } from './refund.entity.js';

/** A refund that the transaction has locked or inserted, with its amount per order item. */
export type LockedRefund = Refund & { parts: ItemAmounts };

/** A refund with what a call to Hyperswitch needs from its order. Only an order with a payment has refunds. */
export type RefundWithPayment = Refund & { paymentId: string; currency: string };

export type NewRefund = Pick<LockedRefund, 'id' | 'origin' | 'amount' | 'parts'> &
  Partial<Pick<Refund, 'requestedBy' | 'reason' | 'hyperswitchRefundId' | 'nextCheckAt'>>;

type StatusChange = Pick<Refund, 'status' | 'hyperswitchRefundId'> &
  Partial<Pick<Refund, 'excessAmount' | 'errorMessage' | 'succeededAt' | 'failedAt'>>;

const COLUMNS = columnsOf(Refund, 'r');
const COLUMNS_WITH_PAYMENT = sql`${COLUMNS}, o.hyperswitch_payment_id AS payment_id, o.currency`;

const toItems = (refundId: string, parts: ItemAmounts): RefundItem[] =>
  [...parts].map(([orderItemId, amount]) => ({ refundId, orderItemId, amount }));

@Injectable()
export class RefundsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Refund) private readonly refunds: Repository<Refund>,
  ) {}

  /**
   * Takes the refund's row lock (`SELECT ... FOR UPDATE`) on the transaction's query runner, until the commit.
   * The order must be locked first. That lock also guards the refund's items, so they are read in the same round trip.
   */
  async lock(tx: Transaction, id: string): Promise<LockedRefund> {
    const [refund, parts] = await Promise.all([
      tx.queryRunner.manager.findOneOrFail(Refund, { where: { id }, lock: { mode: 'pessimistic_write' } }),
      this.findParts(tx, id),
    ]);
    return Object.assign(refund, { parts });
  }

  /** A dashboard refund is inserted as succeeded, because an order may have only one pending refund. */
  async insert(tx: Transaction, orderId: string, { parts, ...draft }: NewRefund): Promise<LockedRefund> {
    const refund: Refund = {
      ...draft,
      orderId,
      status: draft.origin === 'provider' ? 'succeeded' : 'pending',
      requestedBy: draft.requestedBy ?? null,
      reason: draft.reason ?? null,
      hyperswitchRefundId: draft.hyperswitchRefundId ?? null,
      nextCheckAt: draft.nextCheckAt ?? null,
      excessAmount: 0,
      errorMessage: null,
      repeats: 0,
      checks: 0,
      succeededAt: null,
      failedAt: null,
      createdAt: new Date(),
    };
    // `now()` is the start of the transaction, before its wait for the order's lock, and would misorder refunds.
    const opened = sql`INSERT INTO refunds ${valuesOf([{ ...refund, createdAt: sql`clock_timestamp()` }])}`;
    // A dashboard refund has no parts yet when a pending refund counts on all that remains.
    await tx.execute(
      parts.size === 0
        ? opened
        : sql`WITH opened AS (${opened}) INSERT INTO refund_items ${valuesOf(toItems(refund.id, parts))}`,
    );
    return { ...refund, parts };
  }

  /** By the provider's id or by ours, since a webhook can arrive before the response that tells us theirs. */
  async findByReference(reference: string): Promise<RefundWithPayment | undefined> {
    const [refund] = await this.database.query<RefundWithPayment>(sql`
      SELECT ${COLUMNS_WITH_PAYMENT} FROM refunds r JOIN orders o ON o.id = r.order_id
      WHERE r.hyperswitch_refund_id = ${reference} OR r.id = ${isUuid(reference) ? reference : null}`);
    return refund;
  }

  existsByProviderId(tx: Transaction, hyperswitchRefundId: string): Promise<boolean> {
    return tx.getRepository(Refund).existsBy({ hyperswitchRefundId });
  }

  /** The amounts that the order's pending refund, if it has one, is going to take. */
  async findPendingParts(tx: Transaction, orderId: string): Promise<ItemAmounts> {
    const pending = await tx.getRepository(Refund).findOneBy({ orderId, status: 'pending' });
    return pending ? this.findParts(tx, pending.id) : new Map();
  }

  findWithExcess(tx: Transaction, orderId: string): Promise<Refund[]> {
    return tx
      .getRepository(Refund)
      .find({ where: { orderId, excessAmount: MoreThan(0) }, order: { createdAt: 'ASC' } });
  }

  /** The items of the refunds that this user asked for before `deadline`, and that failed. */
  async findItemsAskedInTime(tx: Transaction, orderId: string, requestedBy: string, deadline: Date): Promise<string[]> {
    const failed = await tx
      .getRepository(Refund)
      .findBy({ orderId, requestedBy, status: 'failed', createdAt: LessThan(deadline) });
    const parts = await Promise.all(failed.map(({ id }) => this.findParts(tx, id)));
    return parts.flatMap((each) => [...each.keys()]);
  }

  async upsertParts(tx: Transaction, id: string, parts: ItemAmounts): Promise<void> {
    await tx.getRepository(RefundItem).upsert(toItems(id, parts), ['refundId', 'orderItemId']);
  }

  async updateStatus(tx: Transaction, id: string, change: StatusChange): Promise<void> {
    await tx.getRepository(Refund).update({ id }, change);
  }

  /** Leaves the status alone, so a late response cannot undo what a webhook has settled. */
  async setProviderId(id: string, hyperswitchRefundId: string): Promise<void> {
    await this.refunds.update({ id, hyperswitchRefundId: IsNull() }, { hyperswitchRefundId });
  }

  /** Returns false when the refund is no longer pending, and so must not be sent again. */
  async countResend(id: string): Promise<boolean> {
    const { affected } = await this.refunds.increment({ id, status: 'pending' }, 'repeats', 1);
    return affected === 1;
  }

  /** Leases the pending refunds that are due for a check, by moving their next check ahead. */
  claimDue(createdBefore: Date, nextCheck: Sql, limit: number): Promise<RefundWithPayment[]> {
    return this.database.query<RefundWithPayment>(sql`
      WITH claimed AS (
        UPDATE refunds r SET checks = checks + 1, next_check_at = ${nextCheck}
        WHERE id = ANY(ARRAY(
          SELECT id FROM refunds WHERE status = 'pending'
            AND (next_check_at <= now() OR (next_check_at IS NULL AND created_at <= ${createdBefore}))
          LIMIT ${limit} FOR UPDATE SKIP LOCKED))
        RETURNING ${COLUMNS})
      SELECT ${COLUMNS_WITH_PAYMENT} FROM claimed r JOIN orders o ON o.id = r.order_id`);
  }

  async oldestPendingSeconds(): Promise<number> {
    const [oldest] = await this.database.query<{ seconds: number }>(sql`
      SELECT greatest(extract(epoch FROM now() - min(created_at)), 0)::float8 AS seconds
      FROM refunds WHERE status = 'pending'`);
    return oldest?.seconds ?? 0;
  }

  async findReasons(executor: Executor, userId: string): Promise<Pick<Refund, 'id' | 'reason'>[]> {
    const refunds = await executor.getRepository(Refund).findBy({ requestedBy: userId, reason: Not(IsNull()) });
    return refunds.map(({ id, reason }) => ({ id, reason }));
  }

  async eraseReasons(tx: Transaction, userId: string): Promise<void> {
    await tx.getRepository(Refund).update({ requestedBy: userId, reason: Not(IsNull()) }, { reason: null });
  }

  private async findParts(tx: Transaction, refundId: string): Promise<ItemAmounts> {
    const items = await tx.getRepository(RefundItem).findBy({ refundId });
    return new Map(items.map(({ orderItemId, amount }) => [orderItemId, amount]));
  }
}
