import { Injectable } from '@nestjs/common';
import { exclusiveSalesOf, reservationsOf } from '#libs/marketplace/products';
import { Database, type Executor, sql, type Sql } from '#libs/platform/database';
import { ITEM_TRACK_IDS, ITEM_VERSION_IDS, itemsOfTrack } from '../albums/item-tracks.sql.js';
import type { BeforeSaleReason } from './return-reasons.js';

export interface ItemState {
  id: string;
  isTrackTakenDown: boolean;
  isAnyTakenDown: boolean;
  isAnyFailed: boolean;
}

const ITEM_SOURCE = sql`
  order_items i JOIN products p ON p.id = i.product_id JOIN tracks t ON t.id = i.track_id
  JOIN track_versions v ON v.id = i.track_version_id JOIN users seller ON seller.id = i.seller_id`;

/** Whether item `i` is a release with a track `part`, in version `audio`, that meets the condition. */
const hasPart = (condition: Sql): Sql => sql`(i.release_id IS NOT NULL AND EXISTS (
  SELECT FROM order_item_tracks it JOIN tracks part ON part.id = it.track_id
  JOIN track_versions audio ON audio.id = it.track_version_id WHERE it.order_item_id = i.id AND ${condition}))`;

/** The product of a release outlives its tracks, so it cannot say who deleted one. */
const PART_IS_REMOVED = sql`part.deleted_at IS NOT NULL AND (
  SELECT actor_id FROM track_changes WHERE track_id = part.id AND action = 'deleted') <> part.owner_id`;

/** What its seller withdraws, hides or deletes is still delivered to a buyer who ordered it before. */
const REASON = sql`CASE
  WHEN t.taken_down_at IS NOT NULL OR ${hasPart(sql`part.taken_down_at IS NOT NULL`)} THEN 'track_taken_down'
  WHEN p.removed_at IS NOT NULL OR ${hasPart(PART_IS_REMOVED)} THEN 'removed_by_admin'
  WHEN v.status = 'failed' OR ${hasPart(sql`audio.status = 'failed'`)} THEN 'track_failed'
  WHEN EXISTS (${exclusiveSalesOf(ITEM_TRACK_IDS)}) THEN 'sold_exclusively'
  WHEN i.is_exclusive AND EXISTS (${reservationsOf(ITEM_TRACK_IDS)} AND claim.order_id <> i.order_id)
    THEN 'exclusive_reserved'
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
      SELECT DISTINCT i.order_id FROM order_items i
      WHERE i.id IN (${itemsOfTrack(trackId)}) AND i.unit_amount > 0 AND i.order_id > ${after ?? FIRST_ID}
      ORDER BY i.order_id LIMIT ${limit}`);
    return rows.map(({ orderId }) => orderId);
  }

  /** What has become of the tracks of an order's items that include the track. */
  findItemStates(executor: Executor, orderId: string, trackId: string): Promise<ItemState[]> {
    return executor.query<ItemState>(sql`
      SELECT i.id, bool_or(t.taken_down_at IS NOT NULL AND t.id = ${trackId}) AS is_track_taken_down,
             bool_or(t.taken_down_at IS NOT NULL) AS is_any_taken_down, bool_or(v.status = 'failed') AS is_any_failed
      FROM order_items i JOIN track_versions v ON v.id = ANY(${ITEM_VERSION_IDS}) JOIN tracks t ON t.id = v.track_id
      WHERE i.order_id = ${orderId} GROUP BY i.id HAVING bool_or(t.id = ${trackId})`);
  }
}
