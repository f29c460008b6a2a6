import { Injectable } from '@nestjs/common';
import { notSuspended } from '#libs/accounts/users';
import { Database, raw, sql } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import type { Publication } from './publication.entity.js';

export type FeedRow = Pick<Publication, 'subjectId' | 'type' | 'publishedAt'>;

const NEWEST_FIRST = new Keyset<FeedRow>('DESC', [
  { column: raw('p.published_at'), type: 'timestamptz', of: (row) => row.publishedAt },
  { column: raw('p.subject_id'), type: 'uuid', of: (row) => row.subjectId },
]);

@Injectable()
export class FeedRepository {
  constructor(private readonly database: Database) {}

  /**
   * Nothing is copied to followers. A page of n can only come from the n users whose next publication is newest, so
   * this reads one index entry for each user followed, and n for each of those n, however much they have published.
   */
  async page(readerId: string, query: PageQuery): Promise<Page<FeedRow>> {
    const isNext = sql`p.is_listed AND ${NEWEST_FIRST.after(query)}`;
    const onePage = NEWEST_FIRST.orderAndLimit(query);
    const found = await this.database.query<FeedRow>(sql`
      WITH latest AS (
        SELECT f.followee_id FROM follows f CROSS JOIN LATERAL (
          SELECT p.published_at, p.subject_id FROM publications p WHERE p.owner_id = f.followee_id AND ${isNext}
          ORDER BY p.published_at DESC, p.subject_id DESC LIMIT 1
        ) p
        WHERE f.follower_id = ${readerId} AND ${raw(notSuspended('f.followee_id'))} ${onePage}
      )
      SELECT p.subject_id, p.type, p.published_at FROM latest CROSS JOIN LATERAL (
        SELECT * FROM publications p WHERE p.owner_id = latest.followee_id AND ${isNext} ${onePage}
      ) p ${onePage}`);
    return NEWEST_FIRST.page(found, query);
  }
}
