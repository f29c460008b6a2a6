import { type UserSummary, userSummaryOf } from '#libs/accounts/users';
import { raw, sql, type Sql } from '#libs/platform/database';

export interface PersonRow {
  person: UserSummary;
  followerCount: number;
  followed: boolean;
}

/** The select list of `followerCount` and `followed`, for the user whose id is in `column`. */
export function followColumns(column: string, callerId: string | undefined): Sql {
  const followed = callerId
    ? sql`(SELECT count(*) > 0 FROM follows mine WHERE mine.follower_id = ${callerId} AND mine.followee_id = ${raw(column)})`
    : raw('FALSE');
  return sql`
    (SELECT coalesce(sum(amount), 0) FROM follower_counts WHERE user_id = ${raw(column)}) AS follower_count,
    ${followed} AS followed`;
}

/** The select list of a `PersonRow`. */
export function personColumns(column: string, callerId: string | undefined): Sql {
  return sql`${userSummaryOf(column)} AS person, ${followColumns(column, callerId)}`;
}
