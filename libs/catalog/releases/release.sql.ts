import type { Caller } from '#libs/accounts/access';
import { notSuspended, type UserSummary, userSummaryOf } from '#libs/accounts/users';
import { JOIN_CURRENT_VERSION, trackReadableBy } from '#libs/catalog/tracks';
import { columnsOf, raw, sql, type Sql } from '#libs/platform/database';
import { Release } from './release.entity.js';

export type Viewer = Pick<Caller, 'id' | 'role'> | undefined;

const OMITTED = ['titleKey', 'searchText', 'hiddenAt', 'deletedAt'] as const;
const OWNER_IS_ACTIVE = raw(notSuspended('r.owner_id'));

/** A release as one viewer sees it: the tracks that are hidden from them are neither listed nor counted. */
export type ReleaseRow = Omit<Release, (typeof OMITTED)[number]> & {
  owner: UserSummary;
  isPublic: boolean;
  trackIds: string[];
  durationSeconds: number;
};

/** The WHERE condition on `releases r` that every read must include. */
export function releaseVisibleTo(viewer: Viewer): Sql {
  if (viewer?.role === 'admin') return raw('(r.deleted_at IS NULL)');
  const isOpen = viewer ? sql`(r.visibility = 'public' OR r.owner_id = ${viewer.id})` : raw(`r.visibility = 'public'`);
  return sql`(r.deleted_at IS NULL AND ${isOpen} AND ${OWNER_IS_ACTIVE})`;
}

/**
 * The select list of a `ReleaseRow`, from `releases r` and `joinTotals`. The date is read as text, because the driver
 * would turn it into midnight in the server's time zone.
 */
export const RELEASE_COLUMNS = sql`
  ${columnsOf(Release, 'r', [...OMITTED, 'releaseDate'])}, to_char(r.release_date, 'YYYY-MM-DD') AS release_date,
  ${userSummaryOf('r.owner_id')} AS owner, ${releaseVisibleTo(undefined)} AS is_public,
  totals.track_ids, totals.duration_seconds`;

/** The owner also gets a track that is taken down, so that saving the list that they read does not drop it. */
export function joinTotals(viewer: Viewer): Sql {
  return sql`CROSS JOIN LATERAL (
    SELECT coalesce(array_agg(t.id ORDER BY rt.position), '{}') AS track_ids,
           coalesce(sum(v.duration_seconds), 0) AS duration_seconds
    FROM release_tracks rt JOIN tracks t ON t.id = rt.track_id ${JOIN_CURRENT_VERSION}
    WHERE rt.release_id = r.id AND ${trackReadableBy(viewer)}
  ) totals`;
}

/** The oldest of a track's releases that the viewer can see. */
export function releaseOfTrack(trackId: Sql, viewer: Viewer): Sql {
  return sql`
    SELECT r.id FROM release_tracks rt JOIN releases r ON r.id = rt.release_id
    WHERE rt.track_id = ${trackId} AND ${releaseVisibleTo(viewer)} ORDER BY r.created_at, r.id LIMIT 1`;
}
