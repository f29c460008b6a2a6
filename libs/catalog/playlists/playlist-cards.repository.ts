import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { type UserSummary, userSummaryOf } from '#libs/accounts/users';
import { COVER_COLUMNS, HAS_COVER, JOIN_CURRENT_VERSION, type TrackCover, trackVisibleTo } from '#libs/catalog/tracks';
import { type Executor, sql } from '#libs/platform/database';

/** What a card shows beyond the playlist's own row. */
export interface PlaylistCard {
  id: string;
  owner: UserSummary;
  trackCount: number;
  durationSeconds: number;
  /** The first public track that has a cover. */
  coverTrackId: string | null;
  trackCoverId: TrackCover['coverId'];
}

@Injectable()
export class PlaylistCardsRepository {
  /** The totals depend on what the caller can see, so they are summed on reading, over 2,000 entries at most. */
  find(executor: Executor, ids: string[], caller: Pick<Caller, 'id' | 'role'> | undefined): Promise<PlaylistCard[]> {
    return executor.query<PlaylistCard>(sql`
      SELECT p.id, ${userSummaryOf('p.owner_id')} AS owner, totals.track_count, totals.duration_seconds,
             first_cover.id AS cover_track_id, first_cover.cover_id AS track_cover_id
      FROM playlists p
      CROSS JOIN LATERAL (
        SELECT count(*) AS track_count, coalesce(sum(v.duration_seconds), 0) AS duration_seconds
        FROM playlist_entries e JOIN tracks t ON t.id = e.track_id ${JOIN_CURRENT_VERSION}
        WHERE e.playlist_id = p.id AND ${trackVisibleTo(caller)}
      ) totals
      LEFT JOIN LATERAL (
        SELECT t.id, ${COVER_COLUMNS}
        FROM playlist_entries e JOIN tracks t ON t.id = e.track_id ${JOIN_CURRENT_VERSION}
        WHERE p.cover_id IS NULL AND e.playlist_id = p.id AND ${trackVisibleTo(undefined)} AND ${HAS_COVER}
        ORDER BY e.rank LIMIT 1
      ) first_cover ON TRUE
      WHERE p.id = ANY(${ids})`);
  }
}
