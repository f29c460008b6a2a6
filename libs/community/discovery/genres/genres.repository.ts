import { Injectable } from '@nestjs/common';
import { Database, raw, sql, type Sql } from '#libs/platform/database';
import { DEFAULT_LIMIT, Keyset, type Page } from '#libs/platform/http';
import { type GenreListQuery, MAX_COUNTED } from './genre.dto.js';

interface GenreRow {
  key: string;
  name: string;
  trackCount: number;
}

const BY_NAME = new Keyset<GenreRow>('ASC', [{ column: raw('g.key'), type: 'text', of: (genre) => genre.key }]);
// Unlike `notSuspended`, this is hashed once for all the steps below.
const OWNER_IS_ACTIVE = raw('g.owner_id NOT IN (SELECT id FROM users WHERE suspended_at IS NOT NULL)');

function startsWith(text: string | undefined): Sql {
  if (!text) return raw('TRUE');
  return sql`g.key >= search_key(${text}) AND g.key < search_key(${text}) || ${'\u{10ffff}'}`;
}

@Injectable()
export class GenresRepository {
  constructor(private readonly database: Database) {}

  /** Steps through the index from one genre to the next, where GROUP BY would read every track. */
  async list(query: GenreListQuery): Promise<Page<GenreRow>> {
    const first = (condition: Sql): Sql => sql`(
      SELECT g.key FROM listed_genres g WHERE ${condition} AND ${startsWith(query.q)} AND ${OWNER_IS_ACTIVE}
      ORDER BY g.key LIMIT 1)`;
    const found = await this.database.query<GenreRow>(sql`
      WITH RECURSIVE step (key, number) AS (
        SELECT ${first(BY_NAME.after(query))}, 0
        UNION ALL
        SELECT ${first(raw('g.key > step.key'))}, number + 1 FROM step
        WHERE step.key IS NOT NULL AND number < ${query.limit ?? DEFAULT_LIMIT}
      )
      SELECT step.key, counted.name, counted.track_count FROM step CROSS JOIN LATERAL (
        SELECT mode() WITHIN GROUP (ORDER BY name COLLATE "C") AS name, count(*) AS track_count FROM (
          SELECT g.name FROM listed_genres g WHERE g.key = step.key AND ${OWNER_IS_ACTIVE}
          ORDER BY g.track_id LIMIT ${raw(String(MAX_COUNTED))}
        ) sample
      ) counted
      WHERE step.key IS NOT NULL ORDER BY step.number`);
    return BY_NAME.page(found, query);
  }
}
