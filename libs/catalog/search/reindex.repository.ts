import { Injectable } from '@nestjs/common';
import { Database, raw, sql, type Sql } from '#libs/platform/database';

/** A trigger renews a track's products with it. Playlists are first, because until then they have no words at all. */
export const REINDEXED_TABLES = ['playlists', 'releases', 'tracks'] as const;

/** The condition of the `*_reindex_idx` indexes: an old `search_text` ends with a space, a renewed one with a full stop. */
export function awaitsReindex(alias: string): Sql {
  return raw(`${alias}.search_text LIKE '% '`);
}

@Injectable()
export class ReindexRepository {
  constructor(private readonly database: Database) {}

  /** Has the table's trigger index some old rows again, and returns how many. */
  renew(table: (typeof REINDEXED_TABLES)[number], limit: number): Promise<number> {
    return this.database.transaction(async (tx) => {
      // The trigger may wait for a product. Giving up before `deadlock_timeout` keeps a checkout from being the victim.
      await tx.execute(sql`SET LOCAL lock_timeout = '100ms'`);
      return tx.execute(sql`
        UPDATE ${raw(table)} SET title = title WHERE id = ANY(ARRAY(
          SELECT id FROM ${raw(table)} due WHERE ${awaitsReindex('due')}
          ORDER BY id LIMIT ${limit} FOR NO KEY UPDATE SKIP LOCKED))`);
    });
  }
}
