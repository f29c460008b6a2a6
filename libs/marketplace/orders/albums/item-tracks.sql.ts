import { raw, sql, type Sql } from '#libs/platform/database';
import type { OrderItemTrack } from './order-item-track.entity.js';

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

export type BoughtTrack = Pick<OrderItemTrack, 'position' | 'trackId' | 'trackVersionId' | 'title'> & {
  isTakenDown: boolean;
  coverId: string | null;
};

/** The `BoughtTrack`s of order item `i`, as JSON. For the item of one track it is empty, and nothing is read. */
export const BOUGHT_TRACKS = raw(`CASE WHEN i.release_id IS NULL THEN '[]'::json ELSE (
  SELECT json_agg(json_build_object(
    'position', it.position, 'trackId', it.track_id, 'trackVersionId', it.track_version_id, 'title', it.title,
    'isTakenDown', part.taken_down_at IS NOT NULL, 'coverId', coalesce(part.cover_id, audio.tag_cover_id)
  ) ORDER BY it.position)
  FROM order_item_tracks it JOIN tracks part ON part.id = it.track_id
  JOIN track_versions audio ON audio.id = it.track_version_id WHERE it.order_item_id = i.id) END`);
