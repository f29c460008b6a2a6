import { raw, sql, type Sql } from '#libs/platform/database';

/**
 * A subquery that returns the `Share[]` in effect for the track whose id is in `column`, or null. The smallest share
 * comes first, so that it gets a cent to which two have the same claim.
 */
export function activeSharesOf(column: string): Sql {
  return raw(`(
    SELECT json_agg(json_build_object('userId', share.user_id, 'shareBps', share.share_bps)
                    ORDER BY share.share_bps, share.user_id)
    FROM splits split JOIN split_shares share ON share.split_id = split.id
    WHERE split.track_id = ${column} AND split.status = 'active' AND share.share_bps > 0)`);
}

/** The condition that the user has a share of some track, or is offered one. */
export function hasShare(userId: string): Sql {
  return sql`EXISTS (
    SELECT FROM split_shares share JOIN splits split ON split.id = share.split_id
    WHERE share.user_id = ${userId} AND share.share_bps > 0 AND split.status IN ('proposed', 'active'))`;
}
