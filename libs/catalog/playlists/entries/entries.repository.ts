import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { JOIN_CURRENT_VERSION, TRACK_COLUMNS, type TrackRow, trackVisibleTo } from '#libs/catalog/tracks';
import { columnsOf, type Executor, raw, sql, type Sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { PlaylistEntry } from './playlist-entry.entity.js';

export type EntryRow = TrackRow &
  Pick<PlaylistEntry, 'rank' | 'addedBy' | 'addedAt'> & { position: number; addedByUsername: string | null };

type ExportedEntryRow = PlaylistEntry & { title: string };

/** Room for 24 insertions at the very same spot before the ranks are spread out again. */
const RANK_STEP = 2 ** 24;

const BY_RANK = new Keyset<EntryRow>('ASC', [{ column: raw('e.rank'), type: 'bigint', of: (entry) => entry.rank }]);

/** A subquery and not a join, so that PostgreSQL walks the playlist in order and can stop early. */
function visibleEntries(playlistId: string, caller: Caller | undefined): Sql {
  return sql`playlist_entries e
    WHERE e.playlist_id = ${playlistId} AND (SELECT ${trackVisibleTo(caller)} FROM tracks t WHERE t.id = e.track_id)`;
}

/** Positions count only what the caller sees, so that no gap reveals a hidden track. */
function selectEntries(playlistId: string, caller: Caller | undefined, filter: Sql): Sql {
  return sql`
    SELECT ${TRACK_COLUMNS}, e.rank, e.position, e.added_by, e.added_at,
           (SELECT username FROM users WHERE id = e.added_by) AS added_by_username
    FROM (
      SELECT * FROM (
        SELECT e.track_id, e.rank, e.added_by, e.added_at, row_number() OVER (ORDER BY e.rank) - 1 AS position
        FROM ${visibleEntries(playlistId, caller)}
      ) e WHERE ${filter}
    ) e JOIN tracks t ON t.id = e.track_id ${JOIN_CURRENT_VERSION} ORDER BY e.rank`;
}

/** Methods that take a playlist and a transaction expect the playlist to be locked. */
@Injectable()
export class EntriesRepository {
  async list(
    executor: Executor,
    playlistId: string,
    caller: Caller | undefined,
    query: PageQuery,
  ): Promise<Page<EntryRow>> {
    const filter = sql`${BY_RANK.after(query)} ${BY_RANK.orderAndLimit(query)}`;
    return BY_RANK.page(await executor.query<EntryRow>(selectEntries(playlistId, caller, filter)), query);
  }

  async find(tx: Transaction, playlistId: string, trackId: string, caller: Caller): Promise<EntryRow | undefined> {
    const [entry] = await tx.query<EntryRow>(selectEntries(playlistId, caller, sql`e.track_id = ${trackId} LIMIT 1`));
    return entry;
  }

  /** Counts hidden entries too. */
  countAll(tx: Transaction, playlistId: string): Promise<number> {
    return tx.getRepository(PlaylistEntry).countBy({ playlistId });
  }

  exists(tx: Transaction, playlistId: string, trackId: string): Promise<boolean> {
    return tx.getRepository(PlaylistEntry).existsBy({ playlistId, trackId });
  }

  /** Adds the track, or moves it if it is there. With no position it goes last. */
  async place(tx: Transaction, playlistId: string, trackId: string, caller: Caller, position?: number): Promise<void> {
    const rank = await this.findFreeRank(tx, playlistId, trackId, caller, position);
    const entries = tx.getRepository(PlaylistEntry);
    const { affected } = await entries.update({ playlistId, trackId }, { rank });
    if (affected === 0) await entries.insert({ playlistId, trackId, rank, addedBy: caller.id });
  }

  /** An entry whose track is hidden from the caller is deleted only if they added it or manage the playlist. */
  async delete(
    tx: Transaction,
    playlistId: string,
    trackId: string,
    caller: Caller,
    isManager: boolean,
  ): Promise<boolean> {
    const deleted = await tx.execute(sql`
      DELETE FROM playlist_entries e USING tracks t
      WHERE e.playlist_id = ${playlistId} AND e.track_id = ${trackId} AND t.id = e.track_id
        AND (${isManager} OR e.added_by = ${caller.id} OR ${trackVisibleTo(caller)})`);
    return deleted === 1;
  }

  async deleteVisible(tx: Transaction, playlistId: string, trackIds: string[], caller: Caller): Promise<void> {
    await tx.execute(sql`
      DELETE FROM playlist_entries e USING tracks t
      WHERE e.playlist_id = ${playlistId} AND e.track_id = ANY(${trackIds}) AND t.id = e.track_id
        AND ${trackVisibleTo(caller)}`);
  }

  /** Adds or moves each of the distinct tracks to the end. Returns how many of them the caller can see. */
  appendVisible(tx: Transaction, playlistId: string, trackIds: string[], caller: Caller): Promise<number> {
    return tx.execute(sql`
      INSERT INTO playlist_entries (playlist_id, track_id, added_by, rank)
      SELECT ${playlistId}::uuid, t.id, ${caller.id}::uuid, listed.number * ${RANK_STEP}
             + (SELECT coalesce(max(rank), 0) FROM playlist_entries WHERE playlist_id = ${playlistId})
      FROM unnest(${trackIds}::uuid[]) WITH ORDINALITY AS listed (id, number) JOIN tracks t ON t.id = listed.id
      WHERE ${trackVisibleTo(caller)}
      ON CONFLICT (playlist_id, track_id) DO UPDATE SET rank = excluded.rank`);
  }

  deleteEntriesOfDeletedTracks(tx: Transaction, playlistId: string): Promise<number> {
    return tx.execute(sql`
      DELETE FROM playlist_entries e USING tracks t
      WHERE e.playlist_id = ${playlistId} AND t.id = e.track_id AND t.deleted_at IS NOT NULL`);
  }

  findForExport(executor: Executor, playlistIds: string[], userId: string): Promise<ExportedEntryRow[]> {
    return executor.query<ExportedEntryRow>(sql`
      SELECT ${columnsOf(PlaylistEntry, 'e')}, t.title
      FROM playlist_entries e JOIN tracks t ON t.id = e.track_id
      WHERE e.playlist_id = ANY(${playlistIds}) AND ${trackVisibleTo({ id: userId, role: 'user' })} ORDER BY e.rank`);
  }

  async clearAddedBy(tx: Transaction, userId: string): Promise<void> {
    await tx.getRepository(PlaylistEntry).update({ addedBy: userId }, { addedBy: null });
  }

  /** Returns an unused rank just before the entry that the caller would see at `position` without this track. */
  private async findFreeRank(
    tx: Transaction,
    playlistId: string,
    trackId: string,
    caller: Caller,
    position?: number,
  ): Promise<number> {
    const following =
      position === undefined
        ? raw('SELECT NULL::bigint')
        : sql`SELECT e.rank FROM ${visibleEntries(playlistId, caller)} AND e.track_id <> ${trackId}
              ORDER BY e.rank OFFSET ${position} LIMIT 1`;
    const [neighbours] = await tx.query<{ below: number | null; above: number | null }>(sql`
      WITH bound AS MATERIALIZED (SELECT (${following}) AS above)
      SELECT above, (
        SELECT max(rank) FROM playlist_entries
        WHERE playlist_id = ${playlistId} AND track_id <> ${trackId} AND rank < coalesce(above, 9223372036854775807)
      ) AS below FROM bound`);
    const { below = null, above = null } = neighbours ?? {};
    if (above === null) return (below ?? 0) + RANK_STEP;
    if (below === null) return above - RANK_STEP;
    if (above - below > 1) return below + Math.floor((above - below) / 2);
    await this.respaceRanks(tx, playlistId);
    return this.findFreeRank(tx, playlistId, trackId, caller, position);
  }

  private async respaceRanks(tx: Transaction, playlistId: string): Promise<void> {
    await tx.execute(sql`
      UPDATE playlist_entries e SET rank = spread.number * ${RANK_STEP}
      FROM (
        SELECT track_id, row_number() OVER (ORDER BY rank) AS number FROM playlist_entries WHERE playlist_id = ${playlistId}
      ) spread
      WHERE e.playlist_id = ${playlistId} AND e.track_id = spread.track_id`);
  }
}
