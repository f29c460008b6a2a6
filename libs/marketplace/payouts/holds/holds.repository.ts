import { Injectable } from '@nestjs/common';
import { ITEM_TRACK_IDS, PAYEE_IDS } from '#libs/marketplace/orders';
import { columnsOf, Database, empty, type Executor, sql } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { SellerTransfer } from '../transfers/seller-transfer.entity.js';
import type { HoldCause } from './hold-cause.js';

export type HeldTransfer = SellerTransfer & { cause: HoldCause; reason: string | null };

const COLUMNS = columnsOf(SellerTransfer, 't');
const keyset = Keyset.newestFirst('t');

const SOURCE = sql`
  seller_transfers t JOIN users u ON u.id = t.seller_id LEFT JOIN seller_accounts a ON a.seller_id = t.seller_id`;

const IS_UNSENT = sql`t.status IN ('pending', 'failed')`;

/** Derived and never stored, so that a hold counts from the commit of its cause. Null when nothing holds it. */
const CAUSE = sql`CASE
  WHEN a.held_at IS NOT NULL THEN 'payout_hold'
  WHEN u.suspended_at IS NOT NULL THEN 'suspension'
  WHEN EXISTS (
    SELECT FROM order_items i JOIN tracks track ON track.id = ANY(${ITEM_TRACK_IDS})
    WHERE i.order_id = t.order_id AND t.seller_id = ANY(${PAYEE_IDS}) AND track.taken_down_at IS NOT NULL
      AND i.refunded_amount + i.charged_back_amount < i.unit_amount) THEN 'takedown'
  WHEN EXISTS (
    SELECT FROM refund_requests q WHERE q.order_id = t.order_id AND q.status = 'open' AND (
      q.seller_id = t.seller_id OR t.seller_id IN (SELECT unnest(payee_ids) FROM order_items WHERE id = ANY(q.item_ids))))
    THEN 'refund_request' END`;

@Injectable()
export class HoldsRepository {
  constructor(private readonly database: Database) {}

  async findCause(transferId: string, executor: Executor = this.database): Promise<HoldCause | null> {
    const [row] = await executor.query<{ cause: HoldCause | null }>(
      sql`SELECT ${CAUSE} AS cause FROM ${SOURCE} WHERE t.id = ${transferId}`,
    );
    return row?.cause ?? null;
  }

  /** Includes those that are not due yet. */
  async listHeld(query: PageQuery, sellerId: string | undefined): Promise<Page<HeldTransfer>> {
    const rows = await this.database.query<HeldTransfer>(sql`
      SELECT ${COLUMNS}, ${CAUSE} AS cause, coalesce(a.hold_reason, u.suspension_reason) AS reason FROM ${SOURCE}
      WHERE ${IS_UNSENT} AND ${CAUSE} IS NOT NULL ${sellerId ? sql`AND t.seller_id = ${sellerId}` : empty}
        AND ${keyset.after(query)} ${keyset.orderAndLimit(query)}`);
    return keyset.page(rows, query);
  }

  /**
   * The seller's transfers that are held or have no Stripe account to go to. One that Stripe may have made is not,
   * nor one that waits for a refund request, which the admins decide without the seller.
   */
  findUnsendable(sellerId: string, executor: Executor = this.database): Promise<SellerTransfer[]> {
    return executor.query<SellerTransfer>(sql`
      SELECT ${COLUMNS} FROM ${SOURCE}
      WHERE t.seller_id = ${sellerId} AND ${IS_UNSENT} AND t.operation IS NULL
        AND (a.is_ready IS NOT TRUE OR ${CAUSE} <> 'refund_request')
      ORDER BY t.created_at, t.id`);
  }
}
