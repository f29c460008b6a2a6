import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { type Executor, sql, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import type { PlaylistRow } from './playlist-row.js';
import { Playlist, type PlaylistColumns, type PlaylistDetails } from './playlist.entity.js';
import { COLUMNS, columnsWithRoleOf, IS_PUBLIC } from './playlist.sql.js';

@Injectable()
export class PlaylistsRepository {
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
  deleteByOwner(tx: Transaction, ownerId: string): Promise<PlaylistColumns[]> {
    return tx.query<PlaylistColumns>(sql`DELETE FROM playlists p WHERE p.owner_id = ${ownerId} RETURNING ${COLUMNS}`);
  }
}
