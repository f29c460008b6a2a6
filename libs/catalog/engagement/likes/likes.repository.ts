import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { JOIN_CURRENT_VERSION, TRACK_COLUMNS, type TrackRow, trackVisibleTo } from '#libs/catalog/tracks';
import { Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import type { TrackLike } from './track-like.entity.js';

type Liker = Omit<TrackLike, 'trackId'> & { username: string };
type LikedTrack = TrackRow & { likedAt: Date };

const LATEST_LIKERS = new Keyset<Liker>('DESC', [
  { column: raw('l.created_at'), type: 'timestamptz', of: (liker) => liker.createdAt },
  { column: raw('l.user_id'), type: 'uuid', of: (liker) => liker.userId },
]);
const LATEST_LIKED = new Keyset<LikedTrack>('DESC', [
  { column: raw('l.created_at'), type: 'timestamptz', of: (track) => track.likedAt },
  { column: raw('l.track_id'), type: 'uuid', of: (track) => track.id },
]);

@Injectable()
export class LikesRepository {
  constructor(private readonly database: Database) {}

  /** False for a repeat. The lock keeps the deletion of the account from missing the like. */
  async add(tx: Transaction, trackId: string, userId: string): Promise<boolean> {
    const added = await tx.run(sql`
      INSERT INTO track_likes (track_id, user_id)
      SELECT ${trackId}, u.id FROM users u WHERE u.id = ${userId} AND u.deleted_at IS NULL FOR SHARE
      ON CONFLICT DO NOTHING`);
    return added === 1;
  }

  async remove(tx: Transaction, trackId: string, userId: string): Promise<boolean> {
    return (await tx.run(sql`DELETE FROM track_likes WHERE track_id = ${trackId} AND user_id = ${userId}`)) === 1;
  }

  async exists(trackId: string, userId: string): Promise<boolean> {
    return (
      (await this.database.run(sql`SELECT FROM track_likes WHERE track_id = ${trackId} AND user_id = ${userId}`)) > 0
    );
  }

  async likersOf(trackId: string, query: PageQuery): Promise<Page<Liker>> {
    const found = await this.database.rows<Liker>(sql`
      SELECT l.user_id, l.created_at, (SELECT username FROM users WHERE id = l.user_id) FROM track_likes l
      WHERE l.track_id = ${trackId} AND ${LATEST_LIKERS.after(query)} ${LATEST_LIKERS.orderAndLimit(query)}`);
    return LATEST_LIKERS.page(found, query);
  }

  async tracksLikedBy(caller: Caller, query: PageQuery): Promise<Page<TrackRow>> {
    const found = await this.database.rows<LikedTrack>(sql`
      SELECT ${TRACK_COLUMNS}, l.created_at AS liked_at
      FROM track_likes l JOIN tracks t ON t.id = l.track_id ${JOIN_CURRENT_VERSION}
      WHERE l.user_id = ${caller.id} AND ${trackVisibleTo(caller)} AND ${LATEST_LIKED.after(query)}
      ${LATEST_LIKED.orderAndLimit(query)}`);
    return LATEST_LIKED.page(found, query);
  }

  givenBy(executor: Executor, userId: string): Promise<Omit<TrackLike, 'userId'>[]> {
    return executor.rows(sql`SELECT track_id, created_at FROM track_likes WHERE user_id = ${userId} ORDER BY 2, 1`);
  }

  /** Gives the ids of the tracks. */
  async removeAllOf(tx: Transaction, userId: string): Promise<string[]> {
    const removed = await tx.rows<{ trackId: string }>(
      sql`DELETE FROM track_likes WHERE user_id = ${userId} RETURNING track_id`,
    );
    return removed.map((like) => like.trackId);
  }
}
