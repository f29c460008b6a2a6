import { Injectable } from '@nestjs/common';
import { Database, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import type { Playlist } from '../playlist.entity.js';
import type { CollaboratorRole, PlaylistCollaborator } from './playlist-collaborator.entity.js';

export type CollaboratorRow = Pick<PlaylistCollaborator, 'userId' | 'role' | 'addedAt'> & { username: string };

const COLUMNS = raw('c.user_id, c.role, c.added_at, (SELECT username FROM users WHERE id = c.user_id)');
const BY_USER = new Keyset<CollaboratorRow>('ASC', [
  { column: raw('c.user_id'), type: 'uuid', of: (row) => row.userId },
]);

@Injectable()
export class CollaboratorsRepository {
  constructor(private readonly database: Database) {}

  async list(playlistId: string, query: PageQuery): Promise<Page<CollaboratorRow>> {
    const found = await this.database.rows<CollaboratorRow>(sql`
      SELECT ${COLUMNS} FROM playlist_collaborators c
      WHERE c.playlist_id = ${playlistId} AND ${BY_USER.after(query)} ${BY_USER.orderAndLimit(query)}`);
    return BY_USER.page(found, query);
  }

  /** False when there is no such user. The lock keeps the deletion of the account from missing a new role. */
  async holdUser(tx: Transaction, userId: string): Promise<boolean> {
    return (await tx.run(sql`SELECT FROM users WHERE id = ${userId} AND deleted_at IS NULL FOR SHARE`)) === 1;
  }

  save(tx: Transaction, playlist: Playlist, userId: string, role: CollaboratorRole): Promise<CollaboratorRow> {
    return tx.one(sql`
      INSERT INTO playlist_collaborators AS c (playlist_id, user_id, role, playlist_created_at)
      VALUES (${playlist.id}, ${userId}, ${role}, ${playlist.createdAt})
      ON CONFLICT (playlist_id, user_id) DO UPDATE SET role = excluded.role
      RETURNING ${COLUMNS}`);
  }

  async remove(tx: Transaction, playlistId: string, userId: string): Promise<boolean> {
    const removed = await tx.run(
      sql`DELETE FROM playlist_collaborators WHERE playlist_id = ${playlistId} AND user_id = ${userId}`,
    );
    return removed === 1;
  }

  async removeEverywhere(tx: Transaction, userId: string): Promise<void> {
    await tx.run(sql`DELETE FROM playlist_collaborators WHERE user_id = ${userId}`);
  }
}
