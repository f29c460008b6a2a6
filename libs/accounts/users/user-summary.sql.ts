import { raw, type Sql } from '#libs/platform/database';

/** A subquery that returns a `UserSummary` as JSON. `column` holds the user's id. */
export function userSummaryOf(column: string): Sql {
  return raw(`(
    SELECT json_build_object(
      'id', person.id, 'username', person.username, 'displayName', person.display_name, 'avatarUrl', person.avatar_url,
      'isPublic', person.settings ->> 'profile_visibility' IS DISTINCT FROM 'private'
                  AND person.suspended_at IS NULL AND person.deleted_at IS NULL)
    FROM users person WHERE person.id = ${column})`);
}
