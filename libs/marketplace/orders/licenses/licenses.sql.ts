import { sql, type Sql } from '#libs/platform/database';

/** The versions of a track that a user is licensed for. The catalog's access checks use it as a subquery. */
export const licensedVersionsSql = (trackId: string | Sql, userId: string): Sql => sql`
  SELECT l.track_version_id, 'original' = ANY(i.files) AS has_original
  FROM licenses l JOIN order_items i ON i.id = l.order_item_id
  WHERE l.track_id = ${trackId} AND l.buyer_id = ${userId} AND l.status = 'active'
  UNION ALL SELECT it.track_version_id, 'original' = ANY(i.files)
  FROM order_item_tracks it JOIN order_items i ON i.id = it.order_item_id JOIN licenses l ON l.order_item_id = i.id
  WHERE it.track_id = ${trackId} AND it.buyer_id = ${userId} AND l.status = 'active'`;

/** When licence `l` was first downloaded. Release 1.0.0 left only an audit record, which has no `step`. */
export const FIRST_DOWNLOAD = sql`least(l.first_downloaded_at, (
  SELECT min(created_at) FROM audit_records
  WHERE resource_id = l.id::text AND action = 'license.downloaded' AND details->>'step' IS NULL))`;
