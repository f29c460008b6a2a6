import { notSuspended } from '#libs/accounts/users';
import { columnsOf, raw, sql, type Sql } from '#libs/platform/database';
import { Playlist } from './playlist.entity.js';

export const COLUMNS = columnsOf(Playlist, 'p');
export const IS_PUBLIC = raw(`(p.visibility = 'public' AND ${notSuspended('p.owner_id')})`);

export function columnsWithRoleOf(userId: string | undefined): Sql {
  if (userId === undefined) return sql`${COLUMNS}, NULL AS role`;
  return sql`${COLUMNS}, CASE WHEN p.owner_id = ${userId} THEN 'owner' ELSE
    (SELECT role FROM playlist_collaborators WHERE playlist_id = p.id AND user_id = ${userId}) END AS role`;
}
