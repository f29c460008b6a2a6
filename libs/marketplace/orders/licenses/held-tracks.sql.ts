import { sql, type Sql } from '#libs/platform/database';

/**
 * A SELECT with a row for each track of each active licence of a user: `license_id`, `track_id`, `track_version_id`,
 * `files`, `created_at`, and for a release its `release_id`, `release_title` and the track's `position`.
 */
export const heldTracksSql = (userId: string): Sql => sql`
  SELECT l.id AS license_id, coalesce(it.track_id, l.track_id) AS track_id,
         coalesce(it.track_version_id, l.track_version_id) AS track_version_id, i.files, l.created_at,
         i.release_id, CASE WHEN i.release_id IS NOT NULL THEN i.title END AS release_title, it.position
  FROM licenses l JOIN order_items i ON i.id = l.order_item_id LEFT JOIN order_item_tracks it ON it.order_item_id = i.id
  WHERE l.buyer_id = ${userId} AND l.status = 'active'`;
