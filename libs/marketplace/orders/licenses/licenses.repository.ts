import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, type Repository } from 'typeorm';
import { User } from '#libs/accounts/users';
import { columnsOf, Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import type { OrderItem } from '../order-item.entity.js';
import type { Order } from '../order.entity.js';
import { License } from './license.entity.js';
import { FIRST_DOWNLOAD } from './licenses.sql.js';

export type LicenseWithTerms = License &
  Pick<OrderItem, 'title' | 'licenseType' | 'licenseTerms'> & { downloadedAt: Date | null };

const COLUMNS = columnsOf(License, 'l');
const keyset = Keyset.newestFirst('l');

/** A literal, because a prepared statement cannot match a parameter to a partial index. */
const IS_ACTIVE = `l.status = 'active'`;

@Injectable()
export class LicensesRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(License) private readonly licenses: Repository<License>,
  ) {}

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

  /** Returns the licence if it is active and its holder is neither suspended nor deleted. */
  findUsable(id: string): Promise<License | null> {
    return this.licenses
      .createQueryBuilder('l')
      .innerJoin(User, 'buyer', 'buyer.id = l.buyerId AND buyer.suspendedAt IS NULL AND buyer.deletedAt IS NULL')
      .where(`l.id = :id AND ${IS_ACTIVE}`, { id })
      .getOne();
  }

  async list(buyerId: string, query: PageQuery, executor: Executor = this.database): Promise<Page<LicenseWithTerms>> {
    const rows = await executor.query<LicenseWithTerms>(sql`
      SELECT ${COLUMNS}, i.title, i.license_type, i.license_terms, ${FIRST_DOWNLOAD} AS downloaded_at
      FROM licenses l JOIN order_items i ON i.id = l.order_item_id
      WHERE l.buyer_id = ${buyerId} AND ${keyset.after(query)} ${keyset.orderAndLimit(query)}`);
    return keyset.page(rows, query);
  }
}
