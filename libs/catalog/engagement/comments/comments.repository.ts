import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { trackVisibleTo } from '#libs/catalog/tracks';
import { columnsOf, Database, type Executor, raw, sql, type Sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { TrackComment } from './track-comment.entity.js';

export type CommentRow = TrackComment & { authorUsername: string };

const COLUMNS = sql`
  ${columnsOf(TrackComment, 'c')}, (SELECT username FROM users WHERE id = c.author_id) AS author_username`;
const NEWEST_FIRST = Keyset.newestFirst('c');
const PLAYING_ORDER = new Keyset<CommentRow>('ASC', [
  { column: raw('c.at_seconds'), type: 'float8', of: (comment) => comment.atSeconds ?? 0 },
  { column: raw('c.id'), type: 'uuid', of: (comment) => comment.id },
]);

@Injectable()
export class CommentsRepository {
  constructor(private readonly database: Database) {}

  /** Authors keep hold of their own words when the track is hidden from them. */
  peopleOf(id: string, caller: Caller): Promise<{ authorId: string; trackOwnerId: string } | undefined> {
    return this.database.first(sql`
      SELECT c.author_id, t.owner_id AS track_owner_id FROM track_comments c JOIN tracks t ON t.id = c.track_id
      WHERE c.id = ${id} AND (c.author_id = ${caller.id} OR ${trackVisibleTo(caller)})`);
  }

  newest(trackId: string, query: PageQuery): Promise<Page<CommentRow>> {
    return this.page(NEWEST_FIRST, sql`c.track_id = ${trackId}`, query);
  }

  pinned(trackId: string, version: number, query: PageQuery): Promise<Page<CommentRow>> {
    const condition = sql`c.track_id = ${trackId} AND c.version = ${version} AND c.at_seconds IS NOT NULL`;
    return this.page(PLAYING_ORDER, condition, query);
  }

  writtenBy(executor: Executor, authorId: string): Promise<CommentRow[]> {
    return executor.rows(
      sql`SELECT ${COLUMNS} FROM track_comments c WHERE c.author_id = ${authorId} ORDER BY c.created_at, c.id`,
    );
  }

  /** Undefined once the account is deleted. The lock keeps a deletion from missing the new comment. */
  insert(comment: Omit<TrackComment, 'createdAt' | 'editedAt'>): Promise<CommentRow | undefined> {
    return this.database.first(sql`
      INSERT INTO track_comments AS c (id, track_id, author_id, version, at_seconds, body)
      SELECT ${comment.id}, ${comment.trackId}, u.id, ${comment.version}, ${comment.atSeconds}, ${comment.body}
      FROM users u WHERE u.id = ${comment.authorId} AND u.deleted_at IS NULL FOR SHARE
      RETURNING ${COLUMNS}`);
  }

  saveBody(tx: Transaction, id: string, body: string): Promise<CommentRow | undefined> {
    return tx.first(sql`
      UPDATE track_comments c SET body = ${body}, edited_at = CASE WHEN body = ${body} THEN edited_at ELSE now() END
      WHERE c.id = ${id} RETURNING ${COLUMNS}`);
  }

  delete(tx: Transaction, id: string): Promise<CommentRow | undefined> {
    return tx.first(sql`DELETE FROM track_comments c WHERE c.id = ${id} RETURNING ${COLUMNS}`);
  }

  async deleteAllOf(tx: Transaction, authorId: string): Promise<void> {
    await tx.run(sql`DELETE FROM track_comments WHERE author_id = ${authorId}`);
  }

  private async page(keyset: Keyset<CommentRow>, condition: Sql, query: PageQuery): Promise<Page<CommentRow>> {
    const found = await this.database.rows<CommentRow>(sql`
      SELECT ${COLUMNS} FROM track_comments c WHERE ${condition} AND ${keyset.after(query)}
      ${keyset.orderAndLimit(query)}`);
    return keyset.page(found, query);
  }
}
