import { Injectable } from '@nestjs/common';
import { type Executor, join, sql } from '#libs/platform/database';
import { IS_PURCHASABLE, PRODUCT_SOURCE, type ProductTerms } from './product-row.js';

/** A product as it can be bought at this moment. */
export interface Offer extends Omit<ProductTerms, 'description'> {
  id: string;
  sellerId: string;
  trackId: string;
  trackVersionId: string;
}

@Injectable()
export class OffersRepository {
  /** Leaves out what cannot be bought. One statement, so the price, the terms and the audio belong together. */
  find(executor: Executor, productIds: string[]): Promise<Offer[]> {
    // A licence names its version for good, so a replacement is sold only once it has proved playable.
    // Given an array, PostgreSQL would plan the join anew for every order.
    return executor.rows(sql`
      SELECT p.id, p.seller_id, p.track_id, p.title, p.unit_amount, p.currency, p.license_type, p.license_terms,
             coalesce(
               (SELECT id FROM track_versions WHERE track_id = t.id AND status = 'ready' ORDER BY number DESC LIMIT 1),
               v.id
             ) AS track_version_id
      FROM ${PRODUCT_SOURCE}
      WHERE p.id IN (${join(productIds)}) AND p.withdrawn_at IS NULL AND u.deleted_at IS NULL AND ${IS_PURCHASABLE}`);
  }
}
