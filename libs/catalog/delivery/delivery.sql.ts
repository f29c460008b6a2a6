import { raw, sql, type Sql } from '#libs/platform/database';

/** Whether FLAC can hold the audio of `track_versions sold` without loss. Null while the codec is not known. */
const FITS_FLAC = raw(`(
  sold.codec ~ '^(pcm_[suf][0-9]|flac$|alac$|wavpack$)' AND coalesce(sold.channels <= 8, TRUE)
  AND coalesce(sold.sample_rate <= 65535 OR (sold.sample_rate < 655350 AND sold.sample_rate % 10 = 0), TRUE))`);

/**
 * A SELECT of one text column: which of `mp3`, `flac` and `stems` an order placed now could not get of a track. It
 * judges the version that such an order buys, which is the newest that is ready, or else the current one.
 */
export function undeliverableFilesOf(trackId: string | Sql): Sql {
  return sql`
    SELECT lacking.file
    FROM (
      SELECT id, codec, channels, sample_rate FROM track_versions WHERE track_id = ${trackId}
      ORDER BY status = 'ready' DESC, number DESC LIMIT 1
    ) sold, LATERAL (
      SELECT 'flac' AS file WHERE ${FITS_FLAC} IS NOT TRUE
      UNION ALL SELECT format FROM delivery_files WHERE version_id = sold.id AND failure_reason IS NOT NULL
      UNION ALL SELECT 'stems' WHERE NOT EXISTS (
        SELECT FROM track_attachments WHERE track_id = ${trackId} AND kind = 'stems' AND deleted_at IS NULL)
    ) lacking`;
}

/** Whether `format` can be made from `track_versions sold`, as far as is known. */
export const canBeMade = (format: Sql): Sql => sql`(${format} <> 'flac' OR ${FITS_FLAC} IS NOT FALSE)`;
