import { JOIN_CURRENT_VERSION, type TrackRow } from '#libs/catalog/tracks';
import { raw } from '#libs/platform/database';
import type { Product } from './product.entity.js';

export type ProductTerms = Pick<
  Product,
  'title' | 'description' | 'unitAmount' | 'currency' | 'licenseType' | 'licenseTerms'
>;

export type ProductRow = ProductTerms &
  Pick<Product, 'id' | 'sellerId' | 'trackId' | 'createdAt' | 'updatedAt'> &
  Pick<TrackRow, 'visibility' | 'artist' | 'genre' | 'bpm' | 'durationSeconds'> & {
    trackTitle: string;
    purchasable: boolean;
  };

export const PRODUCT_SOURCE = raw(`
  products p JOIN tracks t ON t.id = p.track_id ${JOIN_CURRENT_VERSION.text} JOIN users u ON u.id = p.seller_id`);

/**
 * A private track sells to those who are given a product's id, but not by an id from its public days, which anyone
 * may know. Deleting a track or an account withdraws its products, so neither needs a look here.
 */
export const IS_PURCHASABLE = raw(`(
  u.suspended_at IS NULL AND v.status <> 'failed'
  AND (t.visibility = 'public' OR t.hidden_at IS NULL OR p.created_at > t.hidden_at))`);

export const PRODUCT_COLUMNS = raw(`
  p.id, p.seller_id, p.track_id, p.title, p.description, p.unit_amount, p.currency, p.license_type, p.license_terms,
  p.created_at, p.updated_at, t.visibility, t.title AS track_title, t.artist, t.genre, t.bpm, v.duration_seconds,
  ${IS_PURCHASABLE.text} AS purchasable`);
