import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { JOIN_CURRENT_VERSION, TRACK_COLUMNS, type TrackRow, trackVisibleTo } from '#libs/catalog/tracks';
import { Database, type Executor, raw, sql } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { PlayedTrack } from './played-track.entity.js';

type PlayedRow = TrackRow & Pick<PlayedTrack, 'plays' | 'playedAt'>;

const LATEST_FIRST = new Keyset<PlayedRow>('DESC', [
  { column: raw('h.played_at'), type: 'timestamptz', of: (track) => track.playedAt },
  { column: raw('h.track_id'), type: 'uuid', of: (track) => track.id },
]);

@Injectable()
export class ListeningHistoryRepository {
  constructor(private readonly database: Database) {}

  /** The lock keeps an account's deletion from missing the row. */
  async record(userId: string, trackId: string): Promise<void> {
    await this.database.execute(sql`
      INSERT INTO played_tracks AS h (user_id, track_id)
      SELECT u.id, ${trackId} FROM users u WHERE u.id = ${userId} AND u.deleted_at IS NULL FOR SHARE
      ON CONFLICT (user_id, track_id) DO UPDATE SET plays = h.plays + 1, played_at = excluded.played_at`);
  }

  async list(caller: Caller, query: PageQuery): Promise<Page<PlayedRow>> {
    const found = await this.database.query<PlayedRow>(sql`
      SELECT ${TRACK_COLUMNS}, h.plays, h.played_at
      FROM played_tracks h JOIN tracks t ON t.id = h.track_id ${JOIN_CURRENT_VERSION}
      WHERE h.user_id = ${caller.id} AND ${trackVisibleTo(caller)} AND ${LATEST_FIRST.after(query)}
      ${LATEST_FIRST.orderAndLimit(query)}`);
    return LATEST_FIRST.page(found, query);
  }

  findByUser(executor: Executor, userId: string): Promise<PlayedTrack[]> {
    return executor.getRepository(PlayedTrack).find({ where: { userId }, order: { playedAt: 'ASC', trackId: 'ASC' } });
  }

  async deleteByUser(executor: Executor, userId: string): Promise<void> {
    await executor.getRepository(PlayedTrack).delete({ userId });
  }
}
