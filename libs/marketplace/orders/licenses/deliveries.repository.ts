import { Injectable } from '@nestjs/common';
import { IsNull } from 'typeorm';
import { Database, sql, type Transaction } from '#libs/platform/database';
import { License } from './license.entity.js';
import { FIRST_DOWNLOAD } from './licenses.sql.js';

@Injectable()
export class DeliveriesRepository {
  constructor(private readonly database: Database) {}

  /** Those that open the version's original. A buyer can hold several, each for another product. */
  findActiveForVersion(buyerId: string, trackVersionId: string): Promise<License[]> {
    return this.database
      .getRepository(License)
      .createQueryBuilder('l')
      .where({ buyerId })
      .andWhere(`l.status = 'active'`)
      .andWhere(
        `(l.track_version_id = :trackVersionId OR l.order_item_id IN (
          SELECT order_item_id FROM order_item_tracks WHERE buyer_id = :buyerId AND track_version_id = :trackVersionId))`,
        { buyerId, trackVersionId },
      )
      .andWhere(`EXISTS (SELECT FROM order_items WHERE id = l.order_item_id AND 'original' = ANY(files))`)
      .getMany();
  }

  isActive(tx: Transaction, id: string): Promise<boolean> {
    return tx.getRepository(License).existsBy({ id, status: 'active' });
  }

  /** What the order's pending refund is going to take of an item. */
  async pendingRefundOf(tx: Transaction, { orderId, orderItemId }: License): Promise<number> {
    const [part] = await tx.query<{ amount: number }>(sql`
      SELECT p.amount FROM refunds r JOIN refund_items p ON p.refund_id = r.id
      WHERE r.order_id = ${orderId} AND r.status = 'pending' AND p.order_item_id = ${orderItemId}`);
    return part?.amount ?? 0;
  }

  async markDownloaded(tx: Transaction, id: string): Promise<void> {
    await tx.getRepository(License).update({ id, firstDownloadedAt: IsNull() }, { firstDownloadedAt: () => 'now()' });
  }

  async isAnyDownloaded(tx: Transaction, itemIds: string[]): Promise<boolean> {
    const found = await tx.query<Pick<License, 'id'>>(sql`
      SELECT id FROM licenses l WHERE order_item_id = ANY(${itemIds}::uuid[]) AND ${FIRST_DOWNLOAD} IS NOT NULL LIMIT 1`);
    return found.length > 0;
  }
}
