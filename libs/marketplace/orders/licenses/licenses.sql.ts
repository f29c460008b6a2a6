import { sql, type Sql } from '#libs/platform/database';

/** The versions of a track that a user is licensed for. The catalog's access checks use it as a subquery. */
export const licensedVersionsSql = (trackId: string | Sql, userId: string): Sql => sql`
  SELECT track_version_id FROM licenses WHERE track_id = ${trackId} AND buyer_id = ${userId} AND status = 'active'`;
