import { Injectable } from '@nestjs/common';
import type { ItemAmounts } from '#libs/marketplace/orders';
import { columnsOf, Database, sql, type Sql, type Transaction } from '#libs/platform/database';
import { isUuid } from '#libs/platform/http';
import { Refund } from './refund.entity.js';

export type LockedRefund = Refund & { parts: ItemAmounts };

/** All that a call to Hyperswitch needs. */
export type RefundRecord = Refund & { paymentId: string; currency: string };

export type NewRefund = Pick<LockedRefund, 'id' | 'origin' | 'amount' | 'parts'> &
  Partial<Pick<Refund, 'requestedBy' | 'reason' | 'hyperswitchRefundId' | 'nextCheckAt'>>;

const COLUMNS = columnsOf(Refund, 'r');
const RECORD_COLUMNS = sql`${COLUMNS}, o.hyperswitch_payment_id AS payment_id, o.currency`;

@Injectable()
export class RefundsRepository {
  constructor(private readonly database: Database) {}

  /** One from the provider's dashboard is stored as succeeded, so that it can stand beside a pending one of ours. */
  async add(tx: Transaction, orderId: string, draft: NewRefund): Promise<LockedRefund> {
    const { id, origin, parts } = draft;
    const status = origin === 'provider' ? 'succeeded' : 'pending';
    const refund: LockedRefund = {
      ...draft,
      orderId,
      status,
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
    await tx.write(sql`
      WITH parts AS (
        INSERT INTO refund_items (refund_id, order_item_id, amount)
        SELECT ${id}, * FROM unnest(${[...parts.keys()]}::uuid[], ${[...parts.values()]}::bigint[]))
      INSERT INTO refunds (id, order_id, origin, requested_by, reason, status, amount, hyperswitch_refund_id,
                           next_check_at, created_at)
      VALUES (${id}, ${orderId}, ${origin}, ${refund.requestedBy}, ${refund.reason}, ${status},
              ${refund.amount}, ${refund.hyperswitchRefundId}, ${refund.nextCheckAt}, clock_timestamp())`);
    return refund;
  }

  /** By the provider's id or by ours, since a webhook can overtake the answer that tells us theirs. */
  find(reference: string): Promise<RefundRecord | undefined> {
    return this.database.lookUp(sql`
      SELECT ${RECORD_COLUMNS} FROM refunds r JOIN orders o ON o.id = r.order_id
      WHERE r.hyperswitch_refund_id = ${reference} OR r.id = ${isUuid(reference) ? reference : null}`);
  }

  /** Its order must be locked already. */
  async lock(tx: Transaction, id: string): Promise<LockedRefund> {
    const refund = await tx.one<Refund & { parts: Record<string, number> | null }>(sql`
      SELECT ${COLUMNS}, (SELECT json_object_agg(order_item_id, amount) FROM refund_items WHERE refund_id = r.id) AS parts
      FROM refunds r WHERE id = ${id} FOR UPDATE`);
    return { ...refund, parts: new Map(Object.entries(refund.parts ?? {})) };
  }

  async isBooked(tx: Transaction, hyperswitchRefundId: string): Promise<boolean> {
    return (await tx.run(sql`SELECT FROM refunds WHERE hyperswitch_refund_id = ${hyperswitchRefundId}`)) > 0;
  }

  /** What the order's pending refund, if it has one, is going to take. */
  async reservedParts(tx: Transaction, orderId: string): Promise<ItemAmounts> {
    const parts = await tx.rows<{ orderItemId: string; amount: number }>(sql`
      SELECT p.order_item_id, p.amount FROM refunds r JOIN refund_items p ON p.refund_id = r.id
      WHERE r.order_id = ${orderId} AND r.status = 'pending'`);
    return new Map(parts.map(({ orderItemId, amount }) => [orderItemId, amount]));
  }

  async saveParts(tx: Transaction, id: string, parts: ItemAmounts): Promise<void> {
    await tx.run(sql`
      INSERT INTO refund_items (refund_id, order_item_id, amount)
      SELECT ${id}, * FROM unnest(${[...parts.keys()]}::uuid[], ${[...parts.values()]}::bigint[])
      ON CONFLICT (refund_id, order_item_id) DO UPDATE SET amount = excluded.amount`);
  }

  async saveOutcome(tx: Transaction, refund: Refund): Promise<void> {
    await tx.write(sql`
      UPDATE refunds
      SET status = ${refund.status}, excess_amount = ${refund.excessAmount}, error_message = ${refund.errorMessage},
          hyperswitch_refund_id = ${refund.hyperswitchRefundId}, succeeded_at = ${refund.succeededAt},
          failed_at = ${refund.failedAt}
      WHERE id = ${refund.id}`);
  }

  /** It changes no status, so a late answer cannot undo what a webhook has settled. */
  async saveProviderId(id: string, hyperswitchRefundId: string): Promise<void> {
    await this.database.run(sql`
      UPDATE refunds SET hyperswitch_refund_id = ${hyperswitchRefundId}
      WHERE id = ${id} AND hyperswitch_refund_id IS NULL`);
  }

  /** False when the refund is no longer pending, and so must not be sent. */
  async beginRepeat(id: string): Promise<boolean> {
    const query = sql`UPDATE refunds SET repeats = repeats + 1 WHERE id = ${id} AND status = 'pending'`;
    return (await this.database.run(query)) === 1;
  }

  claimDue(createdBefore: Date, nextCheck: Sql, limit: number): Promise<RefundRecord[]> {
    return this.database.rows(sql`
      WITH claimed AS (
        UPDATE refunds r SET checks = checks + 1, next_check_at = ${nextCheck}
        WHERE id = ANY(ARRAY(
          SELECT id FROM refunds WHERE status = 'pending'
            AND (next_check_at <= now() OR (next_check_at IS NULL AND created_at <= ${createdBefore}))
          LIMIT ${limit} FOR UPDATE SKIP LOCKED))
        RETURNING ${COLUMNS})
      SELECT ${RECORD_COLUMNS} FROM claimed r JOIN orders o ON o.id = r.order_id`);
  }

  async secondsOfOldestPending(): Promise<number> {
    const { seconds } = await this.database.one<{ seconds: number }>(sql`
      SELECT greatest(extract(epoch FROM now() - min(created_at)), 0)::float8 AS seconds
      FROM refunds WHERE status = 'pending'`);
    return seconds;
  }
}
