import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { assertNotBlocked, BlocksService, lockAgainstBlocks } from '#libs/accounts/blocks';
import { lockAccountAgainstDeletion, PersonalDataRegistry, toUserSummaryView } from '#libs/accounts/users';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { type PageQuery, Problem } from '#libs/platform/http';
import { manages } from '../access/rights.js';
import { takenDown } from '../access/taken-down.error.js';
import { TrackOwnerLookup } from '../access/track-owner-lookup.js';
import type { TrackRow } from '../track.sql.js';
import { TracksRepository } from '../tracks.repository.js';
import { VersionsRepository } from '../versions/versions.repository.js';
import {
  type CollaborationListQuery,
  type CollaborationPage,
  toTermsView,
  type TrackCollaboratorInput,
  type TrackCollaboratorPage,
  type TrackCollaboratorView,
} from './track-collaborator.dto.js';
import type { TrackCollaborator } from './track-collaborator.entity.js';
import {
  type CollaboratorKey,
  type CollaboratorRow,
  TrackCollaboratorsRepository,
} from './track-collaborators.repository.js';

/** Every card of the track carries its credits. */
export const MAX_COLLABORATORS = 50;

type Change = 'invited' | 'updated' | 'accepted' | 'removed';

function toView(row: CollaboratorRow, caller: Caller): TrackCollaboratorView {
  return { ...toTermsView(row), user: toUserSummaryView(row.person, caller) };
}

@Injectable()
export class TrackCollaboratorsService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly tracks: TracksRepository,
    private readonly versions: VersionsRepository,
    private readonly owners: TrackOwnerLookup,
    private readonly collaborators: TrackCollaboratorsRepository,
    private readonly blocks: BlocksService,
    private readonly events: EventPublisher,
    private readonly audit: AuditService,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.blocks.onBlock((tx, blockerId, blockedId) =>
      this.collaborators.deleteInvitationsBetween(tx, blockerId, blockedId),
    );
    this.personalData.register({
      name: 'collaborations',
      export: async (executor, userId) => (await this.collaborators.findByUser(executor, userId)).map(toTermsView),
      erase: (tx, userId) => this.collaborators.deleteByUser(tx, userId),
    });
    this.personalData.register({
      name: 'contributed_versions',
      export: async (executor, userId) =>
        (await this.versions.findContributed(executor, userId)).map((version) => ({
          track_id: version.trackId,
          version: version.number,
          original_filename: version.originalFilename,
          created_at: version.createdAt,
        })),
      // They belong to the track's owner, and may have been sold.
      erase: () => Promise.resolve(),
    });
  }

  async list(caller: Caller, trackId: string, query: PageQuery): Promise<TrackCollaboratorPage> {
    const { rows, nextCursor } = await this.collaborators.listByTrack(trackId, query);
    return { collaborators: rows.map((row) => toView(row, caller)), next_cursor: nextCursor };
  }

  async listOwn(caller: Caller, query: CollaborationListQuery): Promise<CollaborationPage> {
    const { rows, nextCursor } = await this.collaborators.listByUser(caller.id, query);
    const collaborations = rows.map((row) => ({
      ...toTermsView(row),
      track_title: row.title,
      owner: toUserSummaryView(row.owner, caller),
    }));
    return { collaborations, next_cursor: nextCursor };
  }

  /** Invites the user, or changes the terms of one who is invited already. */
  async set(
    caller: Caller,
    trackId: string,
    userId: string,
    input: TrackCollaboratorInput,
  ): Promise<TrackCollaboratorView> {
    const ownerId = await this.owners.requireVisible(trackId, caller);
    if (userId === ownerId) {
      throw Problem.invalid({ field: 'user_id', message: 'must not be the owner, who has every right already' });
    }
    const key = { trackId, userId };
    return this.database.transaction(async (tx) => {
      // Lock the users before the track, in the same order as the deletion of an account.
      if (!(await lockAccountAgainstDeletion(tx, ownerId))) throw Problem.notFound('track');
      if (!(await lockAccountAgainstDeletion(tx, userId))) throw Problem.notFound('user');
      await lockAgainstBlocks(tx, ownerId);
      const track = await this.tracks.lock(tx, trackId);
      const before = await this.collaborators.lock(tx, key);
      const { role, credit = before?.credit ?? null } = input;
      if (before) {
        await this.collaborators.update(tx, key, { role, credit });
      } else {
        await this.assertMayInvite(tx, track, userId);
        await this.collaborators.insert(tx, key, { role, credit });
      }
      const row = await this.collaborators.get(tx, key);
      if (before?.role !== role || before.credit !== credit) {
        await this.record(tx, before ? 'updated' : 'invited', caller, track, row);
      }
      return toView(row, caller);
    });
  }

  accept(caller: Caller, trackId: string): Promise<TrackCollaboratorView> {
    const key = { trackId, userId: caller.id };
    return this.database.transaction(async (tx) => {
      const { track, row } = await this.lock(tx, caller, key);
      if (!row.acceptedAt) {
        if (track.takenDownAt) throw takenDown();
        await this.collaborators.accept(tx, key);
        await this.record(tx, 'accepted', caller, track, row);
      }
      return toView(await this.collaborators.get(tx, key), caller);
    });
  }

  /** Users decline or leave even a track that they cannot see. */
  async remove(caller: Caller, trackId: string, userId: string): Promise<void> {
    if (userId !== caller.id && !manages(caller, await this.owners.requireVisible(trackId, caller))) {
      throw Problem.forbidden('Only the owner of this track may remove someone else from it.');
    }
    await this.database.transaction(async (tx) => {
      const { track, row } = await this.lock(tx, caller, { trackId, userId });
      await this.collaborators.delete(tx, { trackId, userId });
      await this.record(tx, 'removed', caller, track, row);
    });
  }

  private async lock(
    tx: Transaction,
    caller: Caller,
    key: CollaboratorKey,
  ): Promise<{ track: TrackRow; row: TrackCollaborator }> {
    const track = await this.tracks.lock(tx, key.trackId);
    const row = await this.collaborators.lock(tx, key);
    // To one who is not invited, a private track must look like a missing one.
    if (!row) throw Problem.notFound(manages(caller, track.ownerId) ? 'collaborator' : 'track');
    return { track, row };
  }

  private async assertMayInvite(tx: Transaction, track: TrackRow, userId: string): Promise<void> {
    if (track.takenDownAt) throw takenDown();
    await assertNotBlocked(tx, track.ownerId, [userId]);
    if ((await this.collaborators.count(tx, track.id)) >= MAX_COLLABORATORS) {
      const detail = `A track has at most ${MAX_COLLABORATORS} collaborators, open invitations included.`;
      throw new Problem(409, 'too_many_collaborators', detail);
    }
  }

  private async record(
    tx: Transaction,
    change: Change,
    caller: Caller,
    track: TrackRow,
    { userId, role, credit }: TrackCollaborator,
  ): Promise<void> {
    await this.audit.record(tx, {
      actorId: caller.id,
      action: `track.collaborator_${change}`,
      resourceType: 'track',
      resourceId: track.id,
      details: { user_id: userId, role },
    });
    await this.events.publish(tx, {
      type: `track_collaborator.${change}`,
      audience: [track.ownerId, userId],
      data: {
        track_id: track.id,
        title: track.title,
        owner_id: track.ownerId,
        user_id: userId,
        actor_id: caller.id,
        role,
        credit,
      },
    });
  }
}
