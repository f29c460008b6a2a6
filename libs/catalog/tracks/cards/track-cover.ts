import { raw } from '#libs/platform/database';

export interface TrackCover {
  hasCover: boolean;
  /** Null also for a cover that release 1.0.0 stored, until it is converted. */
  coverId: string | null;
}

/** A condition on `tracks t` and `track_versions v`. */
export const HAS_COVER = raw(
  `(coalesce(t.cover_id, v.tag_cover_id) IS NOT NULL OR (t.cover_from_tags AND v.derived_files ? 'cover'))`,
);

/** The select list of a `TrackCover`, from the same tables. */
export const COVER_COLUMNS = raw(`${HAS_COVER.text} AS has_cover, coalesce(t.cover_id, v.tag_cover_id) AS cover_id`);

/** `grantQuery` is empty, or starts with a question mark. */
export function trackCoverUrl(trackUrl: string, { hasCover, coverId }: TrackCover, grantQuery = ''): string | null {
  if (!hasCover) return null;
  return `${trackUrl}/cover${grantQuery}${coverId ? `${grantQuery ? '&' : '?'}v=${coverId}` : ''}`;
}
