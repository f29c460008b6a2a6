import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { notSuspended } from '#libs/accounts/users';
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
import type { PlaylistRow } from './playlist-row.js';
import type { PlaylistListQuery } from './playlist.dto.js';
import { Playlist, type PlaylistDetails } from './playlist.entity.js';

const COLUMNS = columnsOf(Playlist, 'p');
const IS_PUBLIC = raw(`(p.visibility = 'public' AND ${notSuspended('p.owner_id')})`);
const NEWEST_FIRST = Keyset.newestFirst('p');
const NEWEST_SHARED = new Keyset<Playlist>('DESC', [
  { column: raw('c.playlist_created_at'), type: 'timestamptz', of: (playlist) => playlist.createdAt },
  { column: raw('c.playlist_id'), type: 'uuid', of: (playlist) => playlist.id },
]);

function columnsWithRoleOf(userId: string | undefined): Sql {
  if (userId === undefined) return sql`${COLUMNS}, NULL AS role`;
  return sql`${COLUMNS}, CASE WHEN p.owner_id = ${userId} THEN 'owner' ELSE
    (SELECT role FROM playlist_collaborators WHERE playlist_id = p.id AND user_id = ${userId}) END AS role`;
}

/** One subquery for each way to see a playlist (public, shared, own), so that each reads a page from its own index. */
function visibleIdQueries(caller: Caller | undefined, query: PlaylistListQuery): Sql[] {
  const ofOwner = query.owner_id === undefined ? raw('TRUE') : sql`p.owner_id = ${query.owner_id}`;
  const idsWhere = (condition: Sql): Sql => sql`(
    SELECT p.id FROM playlists p WHERE ${condition} AND ${ofOwner} AND ${NEWEST_FIRST.after(query)}
    ${NEWEST_FIRST.orderAndLimit(query)})`;
  const publicIds = idsWhere(caller?.role === 'admin' ? raw(`p.visibility = 'public'`) : IS_PUBLIC);
  if (!caller) return query.shared ? [] : [publicIds];
  const sharedIds = sql`(
    SELECT p.id FROM playlist_collaborators c JOIN playlists p ON p.id = c.playlist_id
    WHERE c.user_id = ${caller.id} AND ${ofOwner} AND ${NEWEST_SHARED.after(query)}
    ${NEWEST_SHARED.orderAndLimit(query)})`;
  if (query.shared) return [sharedIds];
  if (query.owner_id === caller.id) return [idsWhere(raw('TRUE'))];
  if (caller.role === 'admin') return [publicIds, idsWhere(raw(`p.visibility = 'private'`))];
  return [publicIds, sharedIds, idsWhere(sql`p.owner_id = ${caller.id}`)];
}

@Injectable()
export class PlaylistsRepository {
  constructor(private readonly database: Database) {}

  /** Throws 404 for a playlist that is hidden from the caller. */
  async getVisible(
    executor: Executor,
    id: string,
    caller: Caller | undefined,
  ): Promise<PlaylistRow & { isPublic: boolean }> {
    const [playlist] = await executor.query<PlaylistRow & { isPublic: boolean }>(
      sql`SELECT ${columnsWithRoleOf(caller?.id)}, ${IS_PUBLIC} AS is_public FROM playlists p WHERE p.id = ${id}`,
    );
    if (playlist && (playlist.isPublic || playlist.role || caller?.role === 'admin')) return playlist;
    throw Problem.notFound('playlist');
  }

  /** Every change to a playlist, its entries or its collaborators takes this lock first. */
  async lock(tx: Transaction, id: string, caller: Caller): Promise<PlaylistRow> {
    await tx
      .getRepository(Playlist)
      .findOne({ select: { id: true }, where: { id }, lock: { mode: 'pessimistic_write' } });
    // A second statement reads the role, so that it sees a collaborator's removal that committed during the wait.
    return this.getVisible(tx, id, caller);
  }

  async list(caller: Caller | undefined, query: PlaylistListQuery): Promise<Page<PlaylistRow>> {
    const idQueries = visibleIdQueries(caller, query);
    if (idQueries.length === 0) return { rows: [], nextCursor: null };
    const found = await this.database.query<PlaylistRow>(sql`
      SELECT ${columnsWithRoleOf(caller?.id)} FROM playlists p
      WHERE p.id = ANY(ARRAY(${join(idQueries, ' UNION ALL ')})) ${NEWEST_FIRST.orderAndLimit(query)}`);
    return NEWEST_FIRST.page(found, query);
  }

  findOwnedOrShared(executor: Executor, userId: string): Promise<PlaylistRow[]> {
    return executor.query<PlaylistRow>(sql`
      SELECT ${columnsWithRoleOf(userId)} FROM playlists p
      WHERE p.id IN (SELECT id FROM playlists WHERE owner_id = ${userId}
                     UNION ALL SELECT playlist_id FROM playlist_collaborators WHERE user_id = ${userId})
      ORDER BY p.created_at, p.id`);
  }

  async insert(tx: Transaction, id: string, ownerId: string, details: PlaylistDetails): Promise<PlaylistRow> {
    const playlists = tx.getRepository(Playlist);
    await playlists.insert({ ...details, id, ownerId });
    return Object.assign(await playlists.findOneByOrFail({ id }), { role: 'owner' as const });
  }

  /** Raises the revision of a locked playlist, and stores its new details if there are any. */
  async saveRevision(
    tx: Transaction,
    { id, revision, role }: PlaylistRow,
    details?: PlaylistDetails | Pick<Playlist, 'coverId'>,
  ): Promise<PlaylistRow> {
    const playlists = tx.getRepository(Playlist);
    await playlists.update({ id }, { ...details, revision: revision + 1, updatedAt: () => 'clock_timestamp()' });
    return Object.assign(await playlists.findOneByOrFail({ id }), { role });
  }

  async delete(tx: Transaction, id: string): Promise<void> {
    await tx.getRepository(Playlist).delete({ id });
  }

  /** Returns the deleted playlists. */
  deleteByOwner(tx: Transaction, ownerId: string): Promise<Playlist[]> {
    return tx.query<Playlist>(sql`DELETE FROM playlists p WHERE p.owner_id = ${ownerId} RETURNING ${COLUMNS}`);
  }
}
