import { Injectable } from '@nestjs/common';
import { Database, sql } from '#libs/platform/database';

@Injectable()
export class AvatarsRepository {
  constructor(private readonly database: Database) {}

  /** Puts the URLs of uploaded avatars under `baseUrl`. Returns how many it changed. */
  async moveUrls(baseUrl: string, limit: number): Promise<number> {
    const moved = await this.database.query<{ id: string }>(sql`
      WITH stale AS (
        SELECT u.id, substr(u.avatar_url, strpos(u.avatar_url, p.path)) AS rest
        FROM pictures p JOIN users u ON u.id = p.owner_id
        WHERE p.remove_after IS NULL AND p.path LIKE '/users/%' AND strpos(u.avatar_url, p.path || '?v=' || p.id) > 0
          AND NOT starts_with(u.avatar_url, ${baseUrl}::text || p.path)
        LIMIT ${limit} FOR NO KEY UPDATE OF u SKIP LOCKED
      )
      UPDATE users SET avatar_url = ${baseUrl}::text || stale.rest FROM stale WHERE users.id = stale.id
      RETURNING users.id`);
    return moved.length;
  }
}
