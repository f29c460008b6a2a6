import { Injectable } from '@nestjs/common';
import { Database, type Executor, sql } from '#libs/platform/database';
import type { BeforeSaleReason } from './return-reasons.js';

const ITEM_SOURCE = sql`
  order_items i JOIN products p ON p.id = i.product_id JOIN tracks t ON t.id = i.track_id
  JOIN track_versions v ON v.id = i.track_version_id JOIN users seller ON seller.id = i.seller_id`;

/** What its seller withdraws, hides or deletes is still delivered to a buyer who ordered it before. */
const REASON = sql`CASE
  WHEN t.taken_down_at IS NOT NULL THEN 'track_taken_down'
  WHEN p.removed_at IS NOT NULL THEN 'removed_by_admin'
  WHEN v.status = 'failed' THEN 'track_failed'
  WHEN seller.deleted_at IS NOT NULL THEN 'seller_deleted'
  WHEN seller.suspended_at IS NOT NULL THEN 'seller_suspended'
  WHEN buyer.deleted_at IS NOT NULL THEN 'buyer_deleted'
  WHEN buyer.suspended_at IS NOT NULL THEN 'buyer_suspended' END`;

const FIRST_ID = '00000000-0000-0000-0000-000000000000';

/** Finds the orders and items that can no longer be honoured. */
@Injectable()
export class ReturnsRepository {
  constructor(private readonly database: Database) {}

  /** Returns the reason for each item of the order that cannot be sold now, by item id. */
  async findUnsellable(executor: Executor, orderId: string, buyerId: string): Promise<Map<string, BeforeSaleReason>> {
    const rows = await executor.query<{ id: string; reason: BeforeSaleReason }>(sql`
      SELECT id, reason FROM (
        SELECT i.id, ${REASON} AS reason FROM ${ITEM_SOURCE}, users buyer
        WHERE i.order_id = ${orderId} AND buyer.id = ${buyerId}) items
      WHERE reason IS NOT NULL`);
    return new Map(rows.map(({ id, reason }) => [id, reason]));
  }

  /** Every order that waits for its payment is watched, so this reads only those. */
  async findOpenOrdersToCancel(limit: number): Promise<string[]> {
    const rows = await this.database.query<{ id: string }>(sql`
      SELECT o.id FROM orders o JOIN users buyer ON buyer.id = o.buyer_id
      WHERE o.is_watched AND o.status IN ('pending', 'failed')
        AND EXISTS (SELECT FROM ${ITEM_SOURCE} WHERE i.order_id = o.id AND ${REASON} IS NOT NULL)
      LIMIT ${limit}`);
    return rows.map(({ id }) => id);
  }

  /** A page of the orders that include the track, paid or not, by id. */
  async findOrdersOfTrack(trackId: string, after: string | undefined, limit: number): Promise<string[]> {
    const rows = await this.database.query<{ orderId: string }>(sql`
      SELECT DISTINCT i.order_id FROM track_versions v JOIN order_items i ON i.track_version_id = v.id
      WHERE v.track_id = ${trackId} AND i.unit_amount > 0 AND i.order_id > ${after ?? FIRST_ID}
      ORDER BY i.order_id LIMIT ${limit}`);
    return rows.map(({ orderId }) => orderId);
  }

  async findTrackState(executor: Executor, trackId: string): Promise<{ isTakenDown: boolean; failedIds: string[] }> {
    const [state] = await executor.query<{ isTakenDown: boolean; failedIds: string[] }>(sql`
      SELECT taken_down_at IS NOT NULL AS is_taken_down,
             ARRAY(SELECT id FROM track_versions WHERE track_id = t.id AND status = 'failed') AS failed_ids
      FROM tracks t WHERE id = ${trackId}`);
    return state ?? { isTakenDown: false, failedIds: [] };
  }
}
