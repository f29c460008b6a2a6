import { raw, type Sql } from '#libs/platform/database';

/** The condition that anyone may see the profile of the row `alias` of `users`. */
export function hasPublicProfileSql(alias: string): string {
  return `${alias}.settings ->> 'profile_visibility' IS DISTINCT FROM 'private'
    AND ${alias}.suspended_at IS NULL AND ${alias}.deleted_at IS NULL`;
}

/** A subquery that returns a `UserSummary` as JSON. `column` holds the user's id. */
export function userSummaryOf(column: string): Sql {
  return raw(`(
    SELECT json_build_object(
      'id', person.id, 'username', person.username, 'displayName', person.display_name, 'avatarUrl', person.avatar_url,
      'isPublic', ${hasPublicProfileSql('person')})
    FROM users person WHERE person.id = ${column})`);
}
