import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { assertNotBlocked } from '#libs/accounts/blocks';
import { lockAccountAgainstDeletion, PersonalDataRegistry } from '#libs/accounts/users';
import { TrackAccessService, type TrackRow, TracksRepository } from '#libs/catalog/tracks';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Problem } from '#libs/platform/http';
import {
  type CommentListQuery,
  type CommentsPage,
  type CommentView,
  type CreateCommentInput,
  type ShareQuery,
  toCommentView,
} from './comment.dto.js';
import { CommentsRepository } from './comments.repository.js';
import type { TrackComment } from './track-comment.entity.js';

/** A player's clock runs a little past the end, by the encoder's padding. */
const END_TOLERANCE_SECONDS = 0.25;

function momentWithin({ durationSeconds }: TrackRow, seconds: number | undefined): number | null {
  if (seconds === undefined || durationSeconds === null) return seconds ?? null;
  if (seconds <= durationSeconds + END_TOLERANCE_SECONDS) return Math.min(seconds, durationSeconds);
  throw Problem.invalid({ field: 'at_seconds', message: `must be within the track's ${durationSeconds} seconds` });
}

@Injectable()
export class CommentsService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly comments: CommentsRepository,
    private readonly tracks: TracksRepository,
    private readonly access: TrackAccessService,
    private readonly audit: AuditService,
    private readonly events: EventPublisher,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'comments',
      export: async (executor, userId) => (await this.comments.findByAuthor(executor, userId)).map(toCommentView),
      erase: (tx, userId) => this.comments.deleteByAuthor(tx, userId),
    });
  }

  async list(caller: Caller | undefined, trackId: string, query: CommentListQuery): Promise<CommentsPage> {
    const track = await this.getVisibleTrack(caller, trackId, query);
    if (query.version !== undefined && query.sort !== 'moment') {
      throw Problem.invalid({ field: 'version', message: 'needs sort=moment' });
    }
    const { rows, nextCursor } = await (query.sort === 'moment'
      ? this.comments.listPinned(trackId, query.version ?? track.version, query)
      : this.comments.listNewest(trackId, query));
    return { comments: rows.map(toCommentView), next_cursor: nextCursor };
  }

  async create(caller: Caller, trackId: string, input: CreateCommentInput, query: ShareQuery): Promise<CommentView> {
    const track = await this.getVisibleTrack(caller, trackId, query);
    const atSeconds = momentWithin(track, input.at_seconds);
    return this.database.transaction(async (tx) => {
      if (!(await lockAccountAgainstDeletion(tx, caller.id))) {
        throw Problem.forbidden('This account has been deleted.');
      }
      await assertNotBlocked(tx, caller.id, [track.ownerId]);
      const comment = await this.comments.insert(tx, {
        id: randomUUID(),
        trackId,
        authorId: caller.id,
        version: track.version,
        atSeconds,
        body: input.body,
      });
      await this.events.publish(tx, {
        type: 'comment.created',
        audience: [track.ownerId],
        data: {
          id: comment.id,
          track_id: trackId,
          owner_id: track.ownerId,
          actor_id: caller.id,
          version: track.version,
          at_seconds: atSeconds,
        },
      });
      return toCommentView(comment);
    });
  }

  async edit(caller: Caller, id: string, body: string): Promise<CommentView> {
    const owners = await this.comments.findOwners(id, caller);
    // An old comment would otherwise be a way round a block. An admin may still edit those of others.
    if (owners?.authorId === caller.id) await assertNotBlocked(this.database, caller.id, [owners.trackOwnerId]);
    return toCommentView(await this.changeAndAudit(caller, 'updated', (tx) => this.comments.updateBody(tx, id, body)));
  }

  async delete(caller: Caller, id: string): Promise<void> {
    await this.changeAndAudit(caller, 'deleted', (tx) => this.comments.delete(tx, id));
  }

  /** Runs `write`, and adds an audit entry when the comment is someone else's. */
  private changeAndAudit(
    caller: Caller,
    action: 'updated' | 'deleted',
    write: (tx: Transaction) => Promise<TrackComment | null>,
  ): Promise<TrackComment> {
    return this.database.transaction(async (tx) => {
      const comment = await write(tx);
      if (!comment) throw Problem.notFound('comment');
      if (comment.authorId !== caller.id) {
        await this.audit.record(tx, {
          actorId: caller.id,
          action: `comment.${action}`,
          resourceType: 'comment',
          resourceId: comment.id,
          details: { track_id: comment.trackId, author_id: comment.authorId },
        });
      }
      return comment;
    });
  }

  private async getVisibleTrack(caller: Caller | undefined, id: string, { share }: ShareQuery): Promise<TrackRow> {
    const version = share === undefined ? undefined : await this.access.findSharedVersion(id, share);
    const track = await (version ? this.tracks.find(this.database, id, version) : this.tracks.findVisible(id, caller));
    if (!track) throw Problem.notFound('track');
    return track;
  }
}
