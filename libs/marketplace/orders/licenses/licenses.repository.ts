import { Injectable } from '@nestjs/common';
import { IsNull } from 'typeorm';
import { columnsOf, Database, type Executor, join, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page } from '#libs/platform/http';
import { BOUGHT_TRACKS, type BoughtTrack } from '../albums/item-tracks.sql.js';
import type { OrderItem } from '../order-item.entity.js';
import type { Order } from '../order.entity.js';
import { License } from './license.entity.js';
import type { LicensesQuery } from './licenses-query.dto.js';
import { FIRST_DOWNLOAD } from './licenses.sql.js';

export type LicenseWithFiles = License & Pick<OrderItem, 'title' | 'files' | 'releaseId'> & { tracks: BoughtTrack[] };

export type LicenseWithTerms = LicenseWithFiles &
  Pick<OrderItem, 'licenseType' | 'licenseTerms' | 'isExclusive'> & { downloadedAt: Date | null };

const COLUMNS = columnsOf(License, 'l');
const ITEM_COLUMNS = sql`i.title, i.files, i.release_id, ${BOUGHT_TRACKS} AS tracks`;
const keyset = Keyset.newestFirst('l');

/** A literal, because a prepared statement cannot match a parameter to a partial index. */
const IS_ACTIVE = `l.status = 'active'`;

@Injectable()
export class LicensesRepository {
  constructor(private readonly database: Database) {}

  /**
   * Returns the ids of the items that got a licence. When two orders for one product are paid at once, the unique
   * index picks one, and inserting in product order keeps the two from deadlocking.
   */
  async grant(tx: Transaction, order: Order): Promise<Set<string>> {
    const granted = await tx.query<Pick<License, 'orderItemId'>>(sql`
      INSERT INTO licenses (id, buyer_id, order_id, order_item_id, product_id, track_id, track_version_id, status)
      SELECT gen_random_uuid(), ${order.buyerId}, order_id, id, product_id, track_id, track_version_id, 'active'
      FROM order_items WHERE order_id = ${order.id} AND return_reason IS NULL ORDER BY product_id
      ON CONFLICT (buyer_id, product_id) WHERE status = 'active' DO NOTHING
      RETURNING order_item_id`);
    return new Set(granted.map(({ orderItemId }) => orderItemId));
  }

  /** One at a time and in product order, like `grant`, so that the two cannot deadlock. */
  async revoke(tx: Transaction, items: OrderItem[]): Promise<void> {
    for (const { id } of items.toSorted((a, b) => (a.productId < b.productId ? -1 : 1))) {
      await tx
        .getRepository(License)
        .update({ orderItemId: id, revokedAt: IsNull() }, { status: 'revoked', revokedAt: () => 'now()' });
    }
  }

  /** Returns the item's revoked licence, unless the item is free and a refund has ended it. */
  findRestorable(tx: Transaction, { id, unitAmount }: OrderItem): Promise<License | null> {
    const builder = tx.getRepository(License).createQueryBuilder('l').where({ orderItemId: id, status: 'revoked' });
    if (unitAmount === 0) {
      builder.andWhere(`NOT EXISTS (
        SELECT FROM refunds r JOIN refund_items p ON p.refund_id = r.id
        WHERE r.order_id = l.order_id AND r.status = 'succeeded' AND p.order_item_id = l.order_item_id)`);
    }
    return builder.getOne();
  }

  async restore(tx: Transaction, id: string): Promise<void> {
    await tx.getRepository(License).update({ id }, { status: 'active', revokedAt: null });
  }

  /** Returns the buyer's active licence for any one of the products. */
  async findActive(executor: Executor, buyerId: string, productIds: string[]): Promise<License | null> {
    const [license] = await executor.query<License>(sql`
      SELECT ${COLUMNS} FROM licenses l
      WHERE buyer_id = ${buyerId} AND product_id = ANY(${productIds}) AND ${raw(IS_ACTIVE)} LIMIT 1`);
    return license ?? null;
  }

  async findHeld(buyerId: string, productId: string): Promise<LicenseWithFiles | undefined> {
    const [license] = await this.database.query<LicenseWithFiles>(sql`
      SELECT ${COLUMNS}, ${ITEM_COLUMNS} FROM licenses l JOIN order_items i ON i.id = l.order_item_id
      WHERE l.buyer_id = ${buyerId} AND l.product_id = ${productId} AND ${raw(IS_ACTIVE)}`);
    return license;
  }

  /** Returns the licence if it is active and its holder is neither suspended nor deleted. */
  async findUsable(id: string): Promise<LicenseWithFiles | undefined> {
    const [license] = await this.database.query<LicenseWithFiles>(sql`
      SELECT ${COLUMNS}, ${ITEM_COLUMNS} FROM licenses l JOIN order_items i ON i.id = l.order_item_id
      JOIN users buyer ON buyer.id = l.buyer_id AND buyer.suspended_at IS NULL AND buyer.deleted_at IS NULL
      WHERE l.id = ${id} AND ${raw(IS_ACTIVE)}`);
    return license;
  }

  async list(
    buyerId: string,
    query: LicensesQuery,
    executor: Executor = this.database,
  ): Promise<Page<LicenseWithTerms>> {
    const { status, order_id: orderId, product_ids: productIds } = query;
    const conditions = [
      sql`l.buyer_id = ${buyerId}`,
      status !== undefined && sql`l.status = ${status}`,
      orderId !== undefined && sql`l.order_id = ${orderId}`,
      productIds !== undefined && sql`l.product_id = ANY(${productIds})`,
      keyset.after(query),
    ].filter((condition) => condition !== false);
    const rows = await executor.query<LicenseWithTerms>(sql`
      SELECT ${COLUMNS}, ${ITEM_COLUMNS}, i.license_type, i.license_terms, i.is_exclusive,
             ${FIRST_DOWNLOAD} AS downloaded_at
      FROM licenses l JOIN order_items i ON i.id = l.order_item_id
      WHERE ${join(conditions, ' AND ')} ${keyset.orderAndLimit(query)}`);
    return keyset.page(rows, query);
  }
}
