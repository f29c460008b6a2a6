import { undeliverableFilesOf } from '#libs/catalog/delivery';
import { raw } from '#libs/platform/database';

/** A SELECT of `id`: the tracks that product `p` sells. */
export const TRACKS_OF_PRODUCT = raw(`
  SELECT p.track_id AS id WHERE p.release_id IS NULL
  UNION ALL SELECT rt.track_id FROM release_tracks rt JOIN tracks part ON part.id = rt.track_id
  WHERE rt.release_id = p.release_id AND part.deleted_at IS NULL AND part.taken_down_at IS NULL`);

/** The files that product `p` names and cannot deliver now. For one that sells only the original nothing is read. */
export const MISSING_FILES = raw(`CASE WHEN p.files = '{original}' THEN '{}'::text[] ELSE ARRAY(
  SELECT DISTINCT lacks.file
  FROM (${TRACKS_OF_PRODUCT.text}) included, LATERAL (${undeliverableFilesOf(raw('included.id')).text}) lacks
  WHERE lacks.file = ANY(p.files) ORDER BY lacks.file) END`);
