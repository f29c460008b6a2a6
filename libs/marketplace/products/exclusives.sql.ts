import { sql, type Sql } from '#libs/platform/database';

/** An unpaid order that holds the exclusive licence of a track. */
export interface Reservation {
  orderId: string;
  buyerId: string;
  /** In ISO 8601. */
  expiresAt: string;
}

/**
 * The `Reservation`s of an array of tracks, as the JSON column `reservation`. Nothing stores them, so none outlives its
 * order. A declined order can still be paid. The extra minute lets the reconciler read the payment before it ends the
 * order, so that a lost webhook does not cost the buyer the track.
 */
export const reservationsOf = (trackIds: Sql): Sql => sql`
  SELECT json_build_object('orderId', unpaid.id, 'buyerId', unpaid.buyer_id, 'expiresAt', unpaid.expires_at) AS reservation
  FROM order_items claim, LATERAL (
    SELECT id, buyer_id, expires_at FROM orders
    WHERE id = claim.order_id AND status IN ('pending', 'failed')
      AND expires_at > statement_timestamp() - interval '1 minute' LIMIT 1
  ) unpaid
  WHERE claim.is_exclusive AND claim.track_id = ANY(${trackIds})`;

/** Those of an array of tracks whose exclusive licence stands. Like `reservationsOf`, it calls the item `claim`. */
export const exclusiveSalesOf = (trackIds: Sql): Sql => sql`
  SELECT claim.track_id FROM order_items claim
  WHERE claim.is_exclusive AND claim.track_id = ANY(${trackIds})
    AND (SELECT status FROM licenses WHERE order_item_id = claim.id) = 'active'`;
