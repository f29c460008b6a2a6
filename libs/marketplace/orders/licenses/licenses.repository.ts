import { Injectable } from '@nestjs/common';
import { columnsOf, Database, type Executor, join, sql, type Sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import type { OrderItem } from '../order-item.entity.js';
import type { Order } from '../order.entity.js';
import { License } from './license.entity.js';

export type LicenseRecord = License & Pick<OrderItem, 'title' | 'licenseType' | 'licenseTerms'>;

const COLUMNS = columnsOf(License, 'l');
const keyset = Keyset.newestFirst('l');

/** The versions of a track that a user holds, for the statements that decide who hears and downloads it. */
export const versionsHeld = (trackId: string, userId: string): Sql => sql`
  SELECT track_version_id FROM licenses WHERE track_id = ${trackId} AND buyer_id = ${userId} AND status = 'active'`;

@Injectable()
export class LicensesRepository {
  constructor(private readonly database: Database) {}

  /**
   * Gives the ids of the items that got one. The unique index decides between two orders for one product that are
   * paid at once, and inserting by product keeps those two from deadlocking.
   */
  async grant(tx: Transaction, order: Order): Promise<Set<string>> {
    const granted = await tx.rows<{ orderItemId: string }>(sql`
      INSERT INTO licenses (id, buyer_id, order_id, order_item_id, product_id, track_id, track_version_id, status)
      SELECT gen_random_uuid(), ${order.buyerId}, order_id, id, product_id, track_id, track_version_id, 'active'
      FROM order_items WHERE order_id = ${order.id} ORDER BY product_id
      ON CONFLICT (buyer_id, product_id) WHERE status = 'active' DO NOTHING
      RETURNING order_item_id`);
    return new Set(granted.map(({ orderItemId }) => orderItemId));
  }

  /** One at a time and by product, in the order in which `grant` may be waiting for them. */
  async revoke(tx: Transaction, items: OrderItem[]): Promise<void> {
    for (const { id } of items.toSorted((a, b) => (a.productId < b.productId ? -1 : 1))) {
      await tx.write(sql`
        UPDATE licenses SET status = 'revoked', revoked_at = now() WHERE order_item_id = ${id} AND revoked_at IS NULL`);
    }
  }

  findHeld(executor: Executor, buyerId: string, productIds: string[]): Promise<License | undefined> {
    return executor.lookUp(sql`
      SELECT ${COLUMNS} FROM licenses l
      WHERE buyer_id = ${buyerId} AND product_id IN (${join(productIds)}) AND status = 'active' LIMIT 1`);
  }

  /** Active, and held by an account that is in good standing. */
  findUsable(id: string): Promise<License | undefined> {
    return this.database.lookUp(sql`
      SELECT ${COLUMNS} FROM licenses l JOIN users u ON u.id = l.buyer_id
      WHERE l.id = ${id} AND l.status = 'active' AND u.suspended_at IS NULL AND u.deleted_at IS NULL`);
  }

  async list(buyerId: string, query: PageQuery, executor: Executor = this.database): Promise<Page<LicenseRecord>> {
    const rows = await executor.rows<LicenseRecord>(sql`
      SELECT ${COLUMNS}, i.title, i.license_type, i.license_terms
      FROM licenses l JOIN order_items i ON i.id = l.order_item_id
      WHERE l.buyer_id = ${buyerId} AND ${keyset.after(query)} ${keyset.orderAndLimit(query)}`);
    return keyset.page(rows, query);
  }
}
