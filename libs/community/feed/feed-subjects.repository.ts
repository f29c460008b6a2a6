import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { columnsWithRoleOf, IS_PUBLIC, type PlaylistRow } from '#libs/catalog/playlists';
import { joinTotals, RELEASE_COLUMNS, type ReleaseRow, releaseVisibleTo } from '#libs/catalog/releases';
import { JOIN_CURRENT_VERSION, TRACK_COLUMNS, type TrackRow, trackVisibleTo } from '#libs/catalog/tracks';
import { Database, sql } from '#libs/platform/database';

/** Reads what a page of the feed names. The catalogue's own conditions decide again whether each is public. */
@Injectable()
export class FeedSubjectsRepository {
  constructor(private readonly database: Database) {}

  async findTracks(ids: string[]): Promise<TrackRow[]> {
    if (ids.length === 0) return [];
    return this.database.query<TrackRow>(sql`
      SELECT ${TRACK_COLUMNS} FROM tracks t ${JOIN_CURRENT_VERSION}
      WHERE t.id = ANY(${ids}) AND ${trackVisibleTo(undefined)}`);
  }

  async findReleases(ids: string[], reader: Caller): Promise<ReleaseRow[]> {
    if (ids.length === 0) return [];
    return this.database.query<ReleaseRow>(sql`
      SELECT ${RELEASE_COLUMNS} FROM releases r ${joinTotals(reader)}
      WHERE r.id = ANY(${ids}) AND ${releaseVisibleTo(undefined)}`);
  }

  async findPlaylists(ids: string[], reader: Caller): Promise<PlaylistRow[]> {
    if (ids.length === 0) return [];
    return this.database.query<PlaylistRow>(
      sql`SELECT ${columnsWithRoleOf(reader.id)} FROM playlists p WHERE p.id = ANY(${ids}) AND ${IS_PUBLIC}`,
    );
  }
}
