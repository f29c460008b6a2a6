import { Injectable } from '@nestjs/common';
import { columnsOf, Database, type Executor, sql, type Sql } from '#libs/platform/database';
import type { AgreementFacts } from './agreement-facts.js';
import { Agreement } from './agreement.entity.js';

const COLUMNS = columnsOf(Agreement, 'a');

@Injectable()
export class AgreementsRepository {
  constructor(private readonly database: Database) {}

  async find(licenseId: string): Promise<AgreementFacts | undefined> {
    return (await this.select(this.database, sql`l.id = ${licenseId}`))[0];
  }

  findByOrder(orderId: string): Promise<AgreementFacts[]> {
    return this.select(this.database, sql`i.order_id = ${orderId}`);
  }

  findByBuyer(executor: Executor, buyerId: string): Promise<AgreementFacts[]> {
    return this.select(executor, sql`l.buyer_id = ${buyerId}`);
  }

  /** The names under which a seller stands in agreements. */
  async findSellerNames(executor: Executor, sellerId: string): Promise<(string | null)[]> {
    const rows = await executor.query<Pick<Agreement, 'sellerName'>>(sql`
      SELECT DISTINCT a.seller_name
      FROM order_items i JOIN licenses l ON l.order_item_id = i.id JOIN agreements a ON a.license_id = l.id
      WHERE i.seller_id = ${sellerId} ORDER BY 1`);
    return rows.map(({ sellerName }) => sellerName);
  }

  private select(executor: Executor, condition: Sql): Promise<AgreementFacts[]> {
    return executor.query<AgreementFacts>(sql`
      SELECT ${COLUMNS}, l.buyer_id, l.created_at AS granted_at, l.revoked_at, o.currency,
             i.order_id, i.seller_id, i.title, i.license_type, i.license_terms, i.files, i.is_exclusive, i.unit_amount,
             ARRAY(SELECT title FROM order_item_tracks WHERE order_item_id = i.id ORDER BY position) AS release_tracks
      FROM licenses l
      JOIN agreements a ON a.license_id = l.id
      JOIN order_items i ON i.id = l.order_item_id
      JOIN orders o ON o.id = i.order_id
      WHERE ${condition} ORDER BY l.created_at, i.position`);
  }
}
