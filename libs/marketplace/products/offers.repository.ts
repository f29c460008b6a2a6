import { Injectable } from '@nestjs/common';
import { type Executor, join, sql } from '#libs/platform/database';
import type { ProductTerms } from './product-row.js';
import { IS_PURCHASABLE, PRODUCT_SOURCE } from './products.sql.js';

/** A product as it can be bought at this moment. */
export interface Offer extends Omit<ProductTerms, 'description'> {
  id: string;
  sellerId: string;
  trackId: string;
  trackVersionId: string;
}

@Injectable()
export class OffersRepository {
  /** Omits products that cannot be bought. One statement, so price, terms and audio version are consistent. */
  find(executor: Executor, productIds: string[]): Promise<Offer[]> {
    // A licence is tied to one version, so a newer version is sold only once it is ready.
    // `IN` rather than `= ANY`: with an array parameter, PostgreSQL would replan the join for every order.
    return executor.query<Offer>(sql`
      SELECT p.id, p.seller_id, p.track_id, p.title, p.unit_amount, p.currency, p.license_type, p.license_terms,
             coalesce(
               (SELECT id FROM track_versions WHERE track_id = t.id AND status = 'ready' ORDER BY number DESC LIMIT 1),
               v.id
             ) AS track_version_id
      FROM ${PRODUCT_SOURCE}
      WHERE p.id IN (${join(productIds)}) AND p.withdrawn_at IS NULL AND u.deleted_at IS NULL AND ${IS_PURCHASABLE}`);
  }
}
