import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { JOIN_CURRENT_VERSION, TRACK_COLUMNS, type TrackRow, trackVisibleTo } from '#libs/catalog/tracks';
import { type Executor, raw, sql, type Sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import type { PlaylistEntry } from './playlist-entry.entity.js';

export type EntryRow = TrackRow &
  Pick<PlaylistEntry, 'rank' | 'addedBy' | 'addedAt'> & { position: number; addedByUsername: string | null };

/** Room for 24 insertions at the very same spot before the ranks are spread out again. */
const RANK_STEP = 2 ** 24;

const IN_ORDER = new Keyset<EntryRow>('ASC', [{ column: raw('e.rank'), type: 'bigint', of: (entry) => entry.rank }]);

/** A subquery and not a join, so that PostgreSQL walks the playlist in order and can stop early. */
function visibleIn(playlistId: string, caller: Caller | undefined): Sql {
  return sql`playlist_entries e
    WHERE e.playlist_id = ${playlistId} AND (SELECT ${trackVisibleTo(caller)} FROM tracks t WHERE t.id = e.track_id)`;
}

/** Positions count only what the caller sees, so no gap gives a hidden track away. */
function selectEntries(playlistId: string, caller: Caller | undefined, choice: Sql): Sql {
  return sql`
    SELECT ${TRACK_COLUMNS}, e.rank, e.position, e.added_by, e.added_at,
           (SELECT username FROM users WHERE id = e.added_by) AS added_by_username
    FROM (
      SELECT * FROM (
        SELECT e.track_id, e.rank, e.added_by, e.added_at, row_number() OVER (ORDER BY e.rank) - 1 AS position
        FROM ${visibleIn(playlistId, caller)}
      ) e WHERE ${choice}
    ) e JOIN tracks t ON t.id = e.track_id ${JOIN_CURRENT_VERSION} ORDER BY e.rank`;
}

/** Whatever takes a transaction expects the playlist to be locked. */
@Injectable()
export class EntriesRepository {
  async page(
    executor: Executor,
    playlistId: string,
    caller: Caller | undefined,
    query: PageQuery,
  ): Promise<Page<EntryRow>> {
    const choice = sql`${IN_ORDER.after(query)} ${IN_ORDER.orderAndLimit(query)}`;
    return IN_ORDER.page(await executor.rows<EntryRow>(selectEntries(playlistId, caller, choice)), query);
  }

  find(tx: Transaction, playlistId: string, trackId: string, caller: Caller): Promise<EntryRow | undefined> {
    return tx.first(selectEntries(playlistId, caller, sql`e.track_id = ${trackId} LIMIT 1`));
  }

  async countVisible(executor: Executor, playlistId: string, caller: Caller | undefined): Promise<number> {
    return (await executor.one<{ count: number }>(sql`SELECT count(*) FROM ${visibleIn(playlistId, caller)}`)).count;
  }

  /** Hidden entries included. */
  census(tx: Transaction, playlistId: string, trackId: string): Promise<{ size: number; hasTrack: boolean }> {
    return tx.one(sql`
      SELECT count(*) AS size, coalesce(bool_or(track_id = ${trackId}), false) AS has_track
      FROM playlist_entries WHERE playlist_id = ${playlistId}`);
  }

  /** Adds the track, or moves it if it is there. With no position it goes last. */
  async place(tx: Transaction, playlistId: string, trackId: string, caller: Caller, position?: number): Promise<void> {
    const rank = await this.freeRank(tx, playlistId, trackId, caller, position);
    await tx.run(sql`
      INSERT INTO playlist_entries (playlist_id, track_id, rank, added_by)
      VALUES (${playlistId}, ${trackId}, ${rank}, ${caller.id})
      ON CONFLICT (playlist_id, track_id) DO UPDATE SET rank = excluded.rank`);
  }

  /** An entry whose track is hidden from the caller goes only if they added it or manage the playlist. */
  async remove(
    tx: Transaction,
    playlistId: string,
    trackId: string,
    caller: Caller,
    isManager: boolean,
  ): Promise<boolean> {
    const removed = await tx.run(sql`
      DELETE FROM playlist_entries e USING tracks t
      WHERE e.playlist_id = ${playlistId} AND e.track_id = ${trackId} AND t.id = e.track_id
        AND (${isManager} OR e.added_by = ${caller.id} OR ${trackVisibleTo(caller)})`);
    return removed === 1;
  }

  removeDeletedTracks(tx: Transaction, playlistId: string): Promise<number> {
    return tx.run(sql`
      DELETE FROM playlist_entries e USING tracks t
      WHERE e.playlist_id = ${playlistId} AND t.id = e.track_id AND t.deleted_at IS NOT NULL`);
  }

  seenIn(
    executor: Executor,
    playlistIds: string[],
    userId: string,
  ): Promise<(Omit<PlaylistEntry, 'rank'> & { title: string })[]> {
    return executor.rows(sql`
      SELECT e.playlist_id, e.track_id, e.added_by, e.added_at, t.title
      FROM playlist_entries e JOIN tracks t ON t.id = e.track_id
      WHERE e.playlist_id = ANY(${playlistIds}) AND ${trackVisibleTo({ id: userId, role: 'user' })} ORDER BY e.rank`);
  }

  async forgetAdder(tx: Transaction, userId: string): Promise<void> {
    await tx.run(sql`UPDATE playlist_entries SET added_by = NULL WHERE added_by = ${userId}`);
  }

  /** Just before the entry that the caller would see at `position` if the track were not there. */
  private async freeRank(
    tx: Transaction,
    playlistId: string,
    trackId: string,
    caller: Caller,
    position?: number,
  ): Promise<number> {
    const following =
      position === undefined
        ? raw('SELECT NULL::bigint')
        : sql`SELECT e.rank FROM ${visibleIn(playlistId, caller)} AND e.track_id <> ${trackId}
              ORDER BY e.rank OFFSET ${position} LIMIT 1`;
    const { below, above } = await tx.one<{ below: number | null; above: number | null }>(sql`
      WITH bound AS MATERIALIZED (SELECT (${following}) AS above)
      SELECT above, (
        SELECT max(rank) FROM playlist_entries
        WHERE playlist_id = ${playlistId} AND track_id <> ${trackId} AND rank < coalesce(above, 9223372036854775807)
      ) AS below FROM bound`);
    if (above === null) return (below ?? 0) + RANK_STEP;
    if (below === null) return above - RANK_STEP;
    if (above - below > 1) return below + Math.floor((above - below) / 2);
    await this.spreadOut(tx, playlistId);
    return this.freeRank(tx, playlistId, trackId, caller, position);
  }

  private async spreadOut(tx: Transaction, playlistId: string): Promise<void> {
    await tx.run(sql`
      UPDATE playlist_entries e SET rank = spread.number * ${RANK_STEP}
      FROM (
        SELECT track_id, row_number() OVER (ORDER BY rank) AS number FROM playlist_entries WHERE playlist_id = ${playlistId}
      ) spread
      WHERE e.playlist_id = ${playlistId} AND e.track_id = spread.track_id`);
  }
}
