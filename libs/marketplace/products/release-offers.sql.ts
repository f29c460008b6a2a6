import { activeSharesOf } from '#libs/marketplace/splits';
import { raw } from '#libs/platform/database';

/** A licence is tied to one version, so a newer version of a track is sold only once it is ready. */
export const versionOnOffer = (track: string, currentVersion: string): string => `coalesce(
  (SELECT id FROM track_versions WHERE track_id = ${track}.id AND status = 'ready' ORDER BY number DESC LIMIT 1),
  ${currentVersion}.id)`;

/** The `OfferTrack`s of product `p`, as JSON. For the product of one track nothing is read. */
export const RELEASE_TRACKS = raw(`CASE WHEN p.release_id IS NULL THEN '[]'::json ELSE (
  SELECT coalesce(json_agg(json_build_object(
    'trackId', part.id, 'trackVersionId', ${versionOnOffer('part', 'audio')}, 'title', part.title,
    'split', ${activeSharesOf('part.id').text}
  ) ORDER BY rt.position), '[]')
  FROM release_tracks rt JOIN tracks part ON part.id = rt.track_id
  JOIN track_versions audio ON audio.track_id = part.id AND audio.number = part.version
  WHERE rt.release_id = p.release_id AND part.deleted_at IS NULL AND part.taken_down_at IS NULL) END`);
