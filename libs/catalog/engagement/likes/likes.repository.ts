import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Caller } from '#libs/accounts/access';
import { JOIN_CURRENT_VERSION, TRACK_COLUMNS, type TrackRow, trackVisibleTo } from '#libs/catalog/tracks';
import { Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { TrackLike } from './track-like.entity.js';

type LikedTrackRow = TrackRow & { likedAt: Date };

const LATEST_LIKES = new Keyset<TrackLike>('DESC', [
  { column: raw('l.created_at'), type: 'timestamptz', of: (like) => like.createdAt },
  { column: raw('l.user_id'), type: 'uuid', of: (like) => like.userId },
]);
const LATEST_LIKED_TRACKS = new Keyset<LikedTrackRow>('DESC', [
  { column: raw('l.created_at'), type: 'timestamptz', of: (track) => track.likedAt },
  { column: raw('l.track_id'), type: 'uuid', of: (track) => track.id },
]);

@Injectable()
export class LikesRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(TrackLike) private readonly likes: Repository<TrackLike>,
  ) {}

  /** Returns false for a repeat, or a deleted account. The lock keeps an account's deletion from missing the like. */
  async insertIfNew(tx: Transaction, trackId: string, userId: string): Promise<boolean> {
    const inserted = await tx.execute(sql`
      INSERT INTO track_likes (track_id, user_id)
      SELECT ${trackId}, u.id FROM users u WHERE u.id = ${userId} AND u.deleted_at IS NULL FOR SHARE
      ON CONFLICT DO NOTHING`);
    return inserted === 1;
  }

  /** Returns false when there was no such like. */
  async delete(tx: Transaction, trackId: string, userId: string): Promise<boolean> {
    const { affected } = await tx.getRepository(TrackLike).delete({ trackId, userId });
    return affected === 1;
  }

  exists(trackId: string, userId: string): Promise<boolean> {
    return this.likes.existsBy({ trackId, userId });
  }

  listByTrack(trackId: string, query: PageQuery): Promise<Page<TrackLike>> {
    const likes = this.likes.createQueryBuilder('l').innerJoin('l.user', 'u').addSelect(['u.id', 'u.username']);
    return LATEST_LIKES.paginate(likes.where({ trackId }).andWhere('u.suspendedAt IS NULL'), query);
  }

  async listLikedTracks(caller: Caller, query: PageQuery): Promise<Page<TrackRow>> {
    const found = await this.database.query<LikedTrackRow>(sql`
      SELECT ${TRACK_COLUMNS}, l.created_at AS liked_at
      FROM track_likes l JOIN tracks t ON t.id = l.track_id ${JOIN_CURRENT_VERSION}
      WHERE l.user_id = ${caller.id} AND ${trackVisibleTo(caller)} AND ${LATEST_LIKED_TRACKS.after(query)}
      ${LATEST_LIKED_TRACKS.orderAndLimit(query)}`);
    return LATEST_LIKED_TRACKS.page(found, query);
  }

  findByUser(executor: Executor, userId: string): Promise<Omit<TrackLike, 'user'>[]> {
    return executor.getRepository(TrackLike).find({ where: { userId }, order: { createdAt: 'ASC', trackId: 'ASC' } });
  }

  /** Returns the ids of the tracks that lost a like. */
  async deleteByUser(tx: Transaction, userId: string): Promise<string[]> {
    const deleted = await tx.query<Pick<TrackLike, 'trackId'>>(
      sql`DELETE FROM track_likes WHERE user_id = ${userId} RETURNING track_id`,
    );
    return deleted.map((like) => like.trackId);
  }
}
