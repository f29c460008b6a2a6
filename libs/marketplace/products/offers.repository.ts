import { Injectable } from '@nestjs/common';
import { activeSharesOf, type Share } from '#libs/marketplace/splits';
import { type Executor, join, raw, sql } from '#libs/platform/database';
import { type Reservation, reservationsOf } from './exclusives.sql.js';
import type { ProductTerms } from './product-row.js';
import type { Product } from './product.entity.js';
import { IS_PURCHASABLE, PRODUCT_SOURCE } from './products.sql.js';
import { OFFERED_TRACK_IDS, RELEASE_TRACKS, versionOnOffer } from './release-offers.sql.js';

export interface OfferTrack {
  trackId: string;
  trackVersionId: string;
  title: string;
  /** Null when the track has no split. */
  split: Share[] | null;
}

/** A product as it can be bought at this moment. */
export type Offer = Omit<ProductTerms, 'description'> &
  Pick<Product, 'releaseId'> & {
    id: string;
    sellerId: string;
    trackId: string;
    trackVersionId: string;
    split: Share[] | null;
    /** The tracks of a release, in order. Empty for the product of one track. */
    releaseTracks: OfferTrack[];
    /** While one of its tracks is reserved, it cannot be ordered. */
    reservation: Reservation | null;
  };

@Injectable()
export class OffersRepository {
  /** Omits products that cannot be bought. One statement, so price, terms and audio version are consistent. */
  find(executor: Executor, productIds: string[]): Promise<Offer[]> {
    // `IN` rather than `= ANY`: with an array parameter, PostgreSQL would replan the join for every order.
    return executor.query<Offer>(sql`
      SELECT p.id, p.seller_id, p.track_id, p.title, p.unit_amount, p.currency, p.license_type, p.license_terms,
             p.release_id, p.files, p.is_exclusive, p.is_pay_what_you_want,
             ${raw(versionOnOffer('t', 'v'))} AS track_version_id, ${RELEASE_TRACKS} AS release_tracks,
             ${activeSharesOf('t.id')} AS split,
             (${reservationsOf(OFFERED_TRACK_IDS)} LIMIT 1) AS reservation
      FROM ${PRODUCT_SOURCE}
      WHERE p.id IN (${join(productIds)}) AND p.withdrawn_at IS NULL AND u.deleted_at IS NULL AND ${IS_PURCHASABLE}`);
  }
}
