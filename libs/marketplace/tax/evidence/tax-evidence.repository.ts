import { Injectable } from '@nestjs/common';
import { columnsOf, Database, type Executor, join, raw, sql } from '#libs/platform/database';
import { Keyset, type Page, type Period } from '#libs/platform/http';
import { OrderBilling } from '../billing/order-billing.entity.js';
import type { TaxEvidenceQuery } from './tax-evidence.dto.js';

const COLUMNS = columnsOf(OrderBilling, 'b');

const keyset = new Keyset<OrderBilling>('DESC', [
  { column: raw('b.created_at'), type: 'timestamptz', of: (row) => row.createdAt },
  { column: raw('b.order_id'), type: 'uuid', of: (row) => row.orderId },
]);

const DISAGREES = raw('b.card_country <> b.country');

@Injectable()
export class TaxEvidenceRepository {
  constructor(private readonly database: Database) {}

  /** Of the paid orders that were made with tax on. */
  async list(query: TaxEvidenceQuery, { from, to }: Period): Promise<Page<OrderBilling>> {
    const conditions = [
      keyset.after(query),
      from && sql`b.created_at >= ${from}`,
      to && sql`b.created_at < ${to}`,
      query.order_id && sql`b.order_id = ${query.order_id}`,
      query.disagrees === true && DISAGREES,
      query.disagrees === false && sql`(${DISAGREES}) IS NOT TRUE`,
    ].filter((condition) => typeof condition === 'object');
    const found = await this.database.query<OrderBilling>(sql`
      SELECT ${COLUMNS} FROM order_billings b JOIN orders o ON o.id = b.order_id
      WHERE o.paid_at IS NOT NULL AND ${join(conditions, ' AND ')}
        AND EXISTS (SELECT FROM order_items i WHERE i.order_id = b.order_id AND i.tax_country IS NOT NULL)
      ${keyset.orderAndLimit(query)}`);
    return keyset.page(found, query);
  }

  findByBuyer(executor: Executor, buyerId: string): Promise<OrderBilling[]> {
    return executor.query<OrderBilling>(sql`
      SELECT ${COLUMNS} FROM orders o JOIN order_billings b ON b.order_id = o.id
      WHERE o.buyer_id = ${buyerId} ORDER BY o.created_at, o.id`);
  }

  /** The first report stands. */
  async saveCardCountry(executor: Executor, orderId: string, reported: string, code: string | null): Promise<void> {
    await executor.execute(sql`
      UPDATE order_billings SET reported_card_country = ${reported}, card_country = ${code}
      WHERE order_id = ${orderId} AND reported_card_country IS NULL`);
  }
}
