import { activeSharesOf } from '#libs/marketplace/splits';
import { raw } from '#libs/platform/database';

/** A licence is tied to one version, so a newer version of a track is sold only once it is ready. */
export const versionOnOffer = (track: string, currentVersion: string): string => `coalesce(
  (SELECT id FROM track_versions WHERE track_id = ${track}.id AND status = 'ready' ORDER BY number DESC LIMIT 1),
  ${currentVersion}.id)`;

/** The tracks that the release of product `p` is sold with. One that is deleted or taken down is left out. */
const PARTS = `
  release_tracks rt JOIN tracks part ON part.id = rt.track_id
  JOIN track_versions audio ON audio.track_id = part.id AND audio.number = part.version
  WHERE rt.release_id = p.release_id AND part.deleted_at IS NULL AND part.taken_down_at IS NULL`;

/** The `OfferTrack`s of product `p`, as JSON. For the product of one track nothing is read. */
export const RELEASE_TRACKS = raw(`CASE WHEN p.release_id IS NULL THEN '[]'::json ELSE (
  SELECT coalesce(json_agg(json_build_object(
    'trackId', part.id, 'trackVersionId', ${versionOnOffer('part', 'audio')}, 'title', part.title,
    'split', ${activeSharesOf('part.id').text}
  ) ORDER BY rt.position), '[]') FROM ${PARTS}) END`);

/** The array of the tracks that product `p` sells. */
export const OFFERED_TRACK_IDS = raw(
  `CASE WHEN p.release_id IS NULL THEN ARRAY[p.track_id] ELSE ARRAY(SELECT part.id FROM ${PARTS}) END`,
);

/** What is private can be bought by the product's id, unless that id was public: anyone may know it. */
export const isNotHiddenSinceListing = (alias: string): string =>
  `(${alias}.visibility = 'public' OR ${alias}.hidden_at IS NULL OR p.created_at > ${alias}.hidden_at)`;

export const RELEASE_IS_PURCHASABLE = `(p.release_id IS NULL OR (
  (SELECT r.deleted_at IS NULL AND ${isNotHiddenSinceListing('r')} FROM releases r WHERE r.id = p.release_id)
  AND NOT EXISTS (SELECT FROM ${PARTS} AND (audio.status = 'failed' OR NOT ${isNotHiddenSinceListing('part')}))))`;

export const RELEASE_IS_PUBLIC = `(p.release_id IS NULL
  OR (SELECT visibility FROM releases WHERE id = p.release_id) = 'public')`;
