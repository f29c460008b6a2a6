import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import {
  columnsOf,
  Database,
  type Executor,
  join,
  raw,
  sql,
  type Sql,
  type Transaction,
} from '#libs/platform/database';
import { Keyset, type Page, Problem } from '#libs/platform/http';
import type { CollaboratorRole } from './collaborators/playlist-collaborator.entity.js';
import type { PlaylistListQuery } from './playlist.dto.js';
import { Playlist, type PlaylistDetails } from './playlist.entity.js';

/** A playlist with the part that one user has in it. */
export type PlaylistRow = Playlist & { role: 'owner' | CollaboratorRole | null };

const COLUMNS = columnsOf(Playlist, 'p');
const NEWEST_FIRST = Keyset.newestFirst('p');
const NEWEST_SHARED = new Keyset<Playlist>('DESC', [
  { column: raw('c.playlist_created_at'), type: 'timestamptz', of: (playlist) => playlist.createdAt },
  { column: raw('c.playlist_id'), type: 'uuid', of: (playlist) => playlist.id },
]);

function columnsFor(userId: string | undefined): Sql {
  if (userId === undefined) return sql`${COLUMNS}, NULL AS role`;
  return sql`${COLUMNS}, CASE WHEN p.owner_id = ${userId} THEN 'owner' ELSE
    (SELECT role FROM playlist_collaborators WHERE playlist_id = p.id AND user_id = ${userId}) END AS role`;
}

/** Each reason to see a playlist has its own index, and gives its own page of ids. */
function candidates(caller: Caller | undefined, query: PlaylistListQuery): Sql[] {
  const ofOwner = query.owner_id === undefined ? raw('TRUE') : sql`p.owner_id = ${query.owner_id}`;
  const where = (condition: Sql): Sql => sql`(
    SELECT p.id FROM playlists p WHERE ${condition} AND ${ofOwner} AND ${NEWEST_FIRST.after(query)}
    ${NEWEST_FIRST.orderAndLimit(query)})`;
  const open = where(raw(`p.visibility = 'public'`));
  if (!caller) return query.shared ? [] : [open];
  const shared = sql`(
    SELECT p.id FROM playlist_collaborators c JOIN playlists p ON p.id = c.playlist_id
    WHERE c.user_id = ${caller.id} AND ${ofOwner} AND ${NEWEST_SHARED.after(query)}
    ${NEWEST_SHARED.orderAndLimit(query)})`;
  if (query.shared) return [shared];
  if (query.owner_id === caller.id) return [where(raw('TRUE'))];
  if (caller.role === 'admin') return [open, where(raw(`p.visibility = 'private'`))];
  return [open, shared, where(sql`p.owner_id = ${caller.id}`)];
}

@Injectable()
export class PlaylistsRepository implements OwnerLookup {
  readonly subject = 'playlist';

  constructor(private readonly database: Database) {}

  async ownerOf(id: string, caller: Caller): Promise<string> {
    return (await this.get(this.database, id, caller)).ownerId;
  }

  /** 404 for a playlist that is hidden from the caller. */
  async get(executor: Executor, id: string, caller: Caller | undefined): Promise<PlaylistRow> {
    const playlist = await executor.first<PlaylistRow>(
      sql`SELECT ${columnsFor(caller?.id)} FROM playlists p WHERE p.id = ${id}`,
    );
    if (playlist && (playlist.visibility === 'public' || playlist.role || caller?.role === 'admin')) return playlist;
    throw Problem.notFound(this.subject);
  }

  /** Every change to a playlist, its entries or its collaborators begins here, so they happen one after another. */
  async lock(tx: Transaction, id: string, caller: Caller): Promise<PlaylistRow> {
    // The role is read by a second statement, which sees a removal that committed during the wait.
    await tx.run(sql`SELECT FROM playlists WHERE id = ${id} FOR NO KEY UPDATE`);
    return this.get(tx, id, caller);
  }

  async list(caller: Caller | undefined, query: PlaylistListQuery): Promise<Page<PlaylistRow>> {
    const sources = candidates(caller, query);
    if (sources.length === 0) return { rows: [], nextCursor: null };
    const found = await this.database.rows<PlaylistRow>(sql`
      SELECT ${columnsFor(caller?.id)} FROM playlists p WHERE p.id = ANY(ARRAY(${join(sources, ' UNION ALL ')}))
      ${NEWEST_FIRST.orderAndLimit(query)}`);
    return NEWEST_FIRST.page(found, query);
  }

  /** Those that the user owns or collaborates on. */
  involving(executor: Executor, userId: string): Promise<PlaylistRow[]> {
    return executor.rows(sql`
      SELECT ${columnsFor(userId)} FROM playlists p
      WHERE p.id IN (SELECT id FROM playlists WHERE owner_id = ${userId}
                     UNION ALL SELECT playlist_id FROM playlist_collaborators WHERE user_id = ${userId})
      ORDER BY p.created_at, p.id`);
  }

  /** Undefined once the account is deleted. The lock keeps a deletion from missing the new playlist. */
  insert(tx: Transaction, id: string, ownerId: string, details: PlaylistDetails): Promise<PlaylistRow | undefined> {
    return tx.first(sql`
      INSERT INTO playlists AS p (id, owner_id, title, description, visibility)
      SELECT ${id}, u.id, ${details.title}, ${details.description}, ${details.visibility}
      FROM users u WHERE u.id = ${ownerId} AND u.deleted_at IS NULL FOR SHARE
      RETURNING ${COLUMNS}, 'owner' AS role`);
  }

  /** Stores the details of a locked playlist as its next revision. */
  async revise(tx: Transaction, playlist: PlaylistRow): Promise<PlaylistRow> {
    const revised = await tx.one<Playlist>(sql`
      UPDATE playlists p
      SET title = ${playlist.title}, description = ${playlist.description}, visibility = ${playlist.visibility},
          revision = revision + 1, updated_at = clock_timestamp()
      WHERE p.id = ${playlist.id} RETURNING ${COLUMNS}`);
    return { ...revised, role: playlist.role };
  }

  async delete(tx: Transaction, id: string): Promise<void> {
    await tx.run(sql`DELETE FROM playlists WHERE id = ${id}`);
  }

  deleteAllOf(tx: Transaction, ownerId: string): Promise<Playlist[]> {
    return tx.rows(sql`DELETE FROM playlists p WHERE p.owner_id = ${ownerId} RETURNING ${COLUMNS}`);
  }
}
