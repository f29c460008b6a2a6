import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { hasPublicProfileSql } from '#libs/accounts/users';
import { Database, raw, sql } from '#libs/platform/database';
import type { SongRow } from '../library/library-rows.js';
import { SONG_COLUMNS, songsOf } from '../library/library.sql.js';

/** Of the songs that the caller can hear in full. */
export interface PlaylistTotals {
  id: string;
  /** Null for another user's private profile. */
  owner: string | null;
  songCount: number;
  duration: number;
  firstCoverArt: string | null;
}

/** The caller's right to see the playlists must be checked first. */
@Injectable()
export class SubsonicPlaylistsRepository {
  constructor(private readonly database: Database) {}

  findSongs(caller: Caller, playlistId: string): Promise<SongRow[]> {
    const listed = sql`SELECT track_id, added_at FROM playlist_entries WHERE playlist_id = ${playlistId}`;
    return this.database.query<SongRow>(sql`
      SELECT ${SONG_COLUMNS} FROM ${songsOf(caller, listed)} s
      JOIN playlist_entries e ON e.playlist_id = ${playlistId} AND e.track_id = s.id ORDER BY e.rank`);
  }

  findTotals(caller: Caller, playlistIds: string[]): Promise<PlaylistTotals[]> {
    const listed = raw('SELECT track_id, added_at FROM playlist_entries WHERE playlist_id = p.id');
    return this.database.query<PlaylistTotals>(sql`
      SELECT p.id, CASE WHEN u.id = ${caller.id} OR (${raw(hasPublicProfileSql('u'))}) THEN u.username END AS owner,
             totals.song_count, totals.duration, totals.first_cover_art
      FROM playlists p JOIN users u ON u.id = p.owner_id, LATERAL (
        SELECT count(*) AS song_count, coalesce(sum(s.duration), 0) AS duration,
               (array_agg(s.cover_art ORDER BY s.added_at) FILTER (WHERE s.cover_art IS NOT NULL))[1] AS first_cover_art
        FROM ${songsOf(caller, listed)} s
      ) totals
      WHERE p.id = ANY(${playlistIds})`);
  }
}
