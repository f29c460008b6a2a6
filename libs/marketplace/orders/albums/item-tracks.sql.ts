import { raw, sql, type Sql } from '#libs/platform/database';

/** The array of the tracks that order item `i` was ordered with. */
export const ITEM_TRACK_IDS = raw(`CASE WHEN i.release_id IS NULL THEN ARRAY[i.track_id]
  ELSE ARRAY(SELECT track_id FROM order_item_tracks WHERE order_item_id = i.id) END`);

/** The array of their versions. */
export const ITEM_VERSION_IDS = raw(`CASE WHEN i.release_id IS NULL THEN ARRAY[i.track_version_id]
  ELSE ARRAY(SELECT track_version_id FROM order_item_tracks WHERE order_item_id = i.id) END`);

/** The ids of the order items that include a track, alone or on a release. */
export const itemsOfTrack = (trackId: string | Sql): Sql => sql`
  SELECT ordered.id FROM track_versions audio JOIN order_items ordered ON ordered.track_version_id = audio.id
  WHERE audio.track_id = ${trackId}
  UNION SELECT order_item_id FROM order_item_tracks WHERE track_id = ${trackId}`;
