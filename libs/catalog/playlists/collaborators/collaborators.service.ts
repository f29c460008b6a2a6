import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { assertNotBlocked } from '#libs/accounts/blocks';
import { lockAccountAgainstDeletion } from '#libs/accounts/users';
import { manages } from '#libs/catalog/tracks';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { type PageQuery, Problem } from '#libs/platform/http';
import { playlistEvent } from '../playlist-event.js';
import type { PlaylistColumns } from '../playlist.entity.js';
import { PlaylistsRepository } from '../playlists.repository.js';
import { type CollaboratorsPage, type CollaboratorView, toCollaboratorView } from './collaborator.dto.js';
import { CollaboratorsRepository } from './collaborators.repository.js';
import type { CollaboratorRole } from './playlist-collaborator.entity.js';

@Injectable()
export class CollaboratorsService {
  constructor(
    private readonly database: Database,
    private readonly playlists: PlaylistsRepository,
    private readonly collaborators: CollaboratorsRepository,
    private readonly events: EventPublisher,
    private readonly audit: AuditService,
  ) {}

  async list(caller: Caller, id: string, query: PageQuery): Promise<CollaboratorsPage> {
    const playlist = await this.playlists.getVisible(this.database, id, caller);
    if (playlist.role === null && caller.role !== 'admin') {
      throw Problem.forbidden('Only the owner of this playlist and its collaborators may see who they are.');
    }
    const { rows, nextCursor } = await this.collaborators.list(id, query);
    return { collaborators: rows.map(toCollaboratorView), next_cursor: nextCursor };
  }

  set(caller: Caller, id: string, userId: string, role: CollaboratorRole): Promise<CollaboratorView> {
    return this.database.transaction(async (tx) => {
      // Lock the user before the playlist, in the same order as the deletion of an account.
      if (!(await lockAccountAgainstDeletion(tx, userId))) throw Problem.notFound('user');
      const playlist = await this.playlists.lock(tx, id, caller);
      if (userId === playlist.ownerId) {
        throw Problem.invalid({ field: 'user_id', message: 'must not be the owner, who has every right already' });
      }
      if (!(await this.collaborators.exists(tx, id, userId))) await this.admit(tx, caller, playlist, userId, role);
      const collaborator = await this.collaborators.upsert(tx, playlist, userId, role);
      await this.publishAndAudit(tx, caller, playlist, userId, role);
      return toCollaboratorView(collaborator);
    });
  }

  remove(caller: Caller, id: string, userId: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const playlist = await this.playlists.lock(tx, id, caller);
      if (userId !== caller.id && !manages(caller, playlist.ownerId)) {
        throw Problem.forbidden('Only the owner of this playlist may remove someone else from it.');
      }
      if (!(await this.collaborators.delete(tx, id, userId))) throw Problem.notFound('collaborator');
      await this.publishAndAudit(tx, caller, playlist, userId, null);
    });
  }

  /** Only for a new collaborator: a block does not keep the owner from changing a role. */
  private async admit(
    tx: Transaction,
    caller: Caller,
    playlist: PlaylistColumns,
    userId: string,
    role: CollaboratorRole,
  ): Promise<void> {
    const { id, title, ownerId } = playlist;
    await assertNotBlocked(tx, ownerId, [userId]);
    await this.events.publish(tx, {
      type: 'playlist_collaborator.added',
      audience: [ownerId, userId],
      data: { playlist_id: id, title, owner_id: ownerId, user_id: userId, actor_id: caller.id, role },
    });
  }

  private async publishAndAudit(
    tx: Transaction,
    caller: Caller,
    playlist: PlaylistColumns,
    userId: string,
    role: CollaboratorRole | null,
  ): Promise<void> {
    await this.events.publish(tx, playlistEvent('updated', playlist, ['collaborators']));
    await this.audit.record(tx, {
      actorId: caller.id,
      action: role ? 'playlist.collaborator_set' : 'playlist.collaborator_removed',
      resourceType: 'playlist',
      resourceId: playlist.id,
      details: { user_id: userId, role },
    });
  }
}
