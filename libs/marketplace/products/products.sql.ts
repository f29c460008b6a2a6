import { userSummaryOf } from '#libs/accounts/users';
import { COVER_COLUMNS, JOIN_CURRENT_VERSION } from '#libs/catalog/tracks';
import { columnsOf, raw, sql, type Sql } from '#libs/platform/database';
import { MISSING_FILES } from './product-files.sql.js';
import { Product } from './product.entity.js';
import { isNotHiddenSinceListing, RELEASE_IS_PURCHASABLE } from './release-offers.sql.js';

export const PRODUCT_SOURCE = raw(`
  products p JOIN tracks t ON t.id = p.track_id ${JOIN_CURRENT_VERSION.text} JOIN users u ON u.id = p.seller_id`);

/**
 * A private track can be bought by anyone who is given the product's id, unless the product was listed while the track
 * was public: anyone may know that id. Deleting a track or an account withdraws its products, so neither is checked.
 */
export const IS_PURCHASABLE = raw(`(
  u.suspended_at IS NULL AND t.taken_down_at IS NULL AND v.status <> 'failed'
  AND (u.role <> 'user' OR u.demoted_at IS NULL) AND ${MISSING_FILES.text} = '{}'
  AND ${isNotHiddenSinceListing('t')} AND ${RELEASE_IS_PURCHASABLE})`);

/** The select list of a `ProductRow`. */
export const PRODUCT_COLUMNS = raw(`
  ${columnsOf(Product, 'p', ['titleKey', 'searchText', 'withdrawnAt', 'removedAt']).text},
  t.visibility, t.title AS track_title, t.artist, t.genre, t.bpm, v.duration_seconds,
  t.key, t.tags, ${COVER_COLUMNS.text}, ${userSummaryOf('p.seller_id').text} AS seller, ${MISSING_FILES.text} AS missing_files,
  ${IS_PURCHASABLE.text} AS purchasable, (u.suspended_at IS NOT NULL OR t.taken_down_at IS NOT NULL) AS is_hidden`);

/** The query for `TrackPriceRegistry`. The price of a release is not that of its first track. */
export function offersOfTrack(trackId: Sql): Sql {
  return sql`
    SELECT p.unit_amount, p.currency FROM ${PRODUCT_SOURCE}
    WHERE p.track_id = ${trackId} AND p.release_id IS NULL AND p.withdrawn_at IS NULL AND ${IS_PURCHASABLE}`;
}
