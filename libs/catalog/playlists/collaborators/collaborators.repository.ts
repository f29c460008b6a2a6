import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { Database, type Executor, raw, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import type { PlaylistColumns } from '../playlist.entity.js';
import { type CollaboratorRole, PlaylistCollaborator } from './playlist-collaborator.entity.js';

const BY_USER = new Keyset<PlaylistCollaborator>('ASC', [
  { column: raw('c.user_id'), type: 'uuid', of: (collaborator) => collaborator.userId },
]);

function selectWithUser(executor: Executor): SelectQueryBuilder<PlaylistCollaborator> {
  return executor
    .getRepository(PlaylistCollaborator)
    .createQueryBuilder('c')
    .innerJoin('c.user', 'u')
    .addSelect(['u.id', 'u.username']);
}

@Injectable()
export class CollaboratorsRepository {
  constructor(private readonly database: Database) {}

  list(playlistId: string, query: PageQuery): Promise<Page<PlaylistCollaborator>> {
    return BY_USER.paginate(selectWithUser(this.database).where({ playlistId }), query);
  }

  exists(tx: Transaction, playlistId: string, userId: string): Promise<boolean> {
    return tx.getRepository(PlaylistCollaborator).existsBy({ playlistId, userId });
  }

  /** Adds the collaborator, or changes their role. */
  async upsert(
    tx: Transaction,
    playlist: PlaylistColumns,
    userId: string,
    role: CollaboratorRole,
  ): Promise<PlaylistCollaborator> {
    const key = { playlistId: playlist.id, userId };
    await tx
      .getRepository(PlaylistCollaborator)
      .upsert({ ...key, role, playlistCreatedAt: playlist.createdAt }, ['playlistId', 'userId']);
    return selectWithUser(tx).where(key).getOneOrFail();
  }

  /** Returns false when the user was not a collaborator. */
  async delete(tx: Transaction, playlistId: string, userId: string): Promise<boolean> {
    const { affected } = await tx.getRepository(PlaylistCollaborator).delete({ playlistId, userId });
    return affected === 1;
  }

  async deleteByUser(tx: Transaction, userId: string): Promise<void> {
    await tx.getRepository(PlaylistCollaborator).delete({ userId });
  }
}
