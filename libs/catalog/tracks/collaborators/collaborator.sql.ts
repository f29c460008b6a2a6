import { type UserSummary, userSummaryOf } from '#libs/accounts/users';
import { raw, sql, type Sql } from '#libs/platform/database';

export interface Credit {
  user: UserSummary;
  credit: string | null;
}

/** An expression: the user's `TrackRole` on the track, or NULL unless they have accepted. */
export function collaboratorRoleOf(trackId: string | Sql, userId: string | undefined): Sql {
  if (userId === undefined) return raw('NULL::text');
  return sql`(
    SELECT role FROM track_collaborators WHERE track_id = ${trackId} AND user_id = ${userId} AND accepted_at IS NOT NULL)`;
}

/** A condition on `tracks t`. It does not refer to the row, so PostgreSQL reads the user's tracks once at most. */
export function isCollaborator(userId: string): Sql {
  return sql`t.id IN (SELECT track_id FROM track_collaborators WHERE user_id = ${userId} AND accepted_at IS NOT NULL)`;
}

/** An expression: a JSON array of `Credit`, in the order of the invitations. */
export function creditsOf(trackId: Sql): Sql {
  return sql`(
    SELECT coalesce(json_agg(
      json_build_object('user', ${userSummaryOf('c.user_id')}, 'credit', c.credit) ORDER BY c.invited_at, c.user_id), '[]')
    FROM track_collaborators c WHERE c.track_id = ${trackId} AND c.accepted_at IS NOT NULL)`;
}
