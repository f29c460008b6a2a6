import { Injectable } from '@nestjs/common';
import { exclusiveSalesOf, reservationsOf } from '#libs/marketplace/products';
import { sql, type Transaction } from '#libs/platform/database';
import type { OrderItem } from '../order-item.entity.js';

@Injectable()
export class ExclusivesRepository {
  /** When the buyer made their unpaid exclusive orders of the track since that time, newest first. */
  async findUnpaidSince(tx: Transaction, buyerId: string, trackId: string, since: Date): Promise<Date[]> {
    const rows = await tx.query<{ createdAt: Date }>(sql`
      SELECT i.created_at FROM order_items i JOIN orders o ON o.id = i.order_id
      WHERE i.is_exclusive AND i.track_id = ${trackId} AND i.created_at > ${since}
        AND o.buyer_id = ${buyerId} AND o.paid_at IS NULL
      ORDER BY i.created_at DESC`);
    return rows.map(({ createdAt }) => createdAt);
  }

  /** Whether another order has bought or reserved the item's track exclusively. */
  async isTaken(tx: Transaction, { trackId, orderId }: OrderItem): Promise<boolean> {
    const trackIds = sql`ARRAY[${trackId}::uuid]`;
    const [row] = await tx.query<{ isTaken: boolean }>(sql`
      SELECT EXISTS (${exclusiveSalesOf(trackIds)} AND claim.order_id <> ${orderId})
        OR EXISTS (${reservationsOf(trackIds)}) AS is_taken`);
    return row?.isTaken ?? false;
  }
}
