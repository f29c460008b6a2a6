import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { SharesRepository, type TrackRow, TracksRepository } from '#libs/catalog/tracks';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import {
  type CommentListQuery,
  type CommentView,
  type CreateCommentInput,
  type ShareQuery,
  toCommentView,
} from './comment.dto.js';
import { type CommentRow, CommentsRepository } from './comments.repository.js';

/** A player's clock runs a little past the end, by the encoder's padding. */
const END_TOLERANCE_SECONDS = 0.25;

function momentIn({ durationSeconds }: TrackRow, seconds: number | undefined): number | null {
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
    private readonly shares: SharesRepository,
    private readonly audit: AuditService,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'comments',
      export: async (executor, userId) => (await this.comments.writtenBy(executor, userId)).map(toCommentView),
      erase: (tx, userId) => this.comments.deleteAllOf(tx, userId),
    });
  }

  async list(
    caller: Caller | undefined,
    trackId: string,
    query: CommentListQuery,
  ): Promise<{ comments: CommentView[]; next_cursor: string | null }> {
    const track = await this.visibleTrack(caller, trackId, query);
    if (query.version !== undefined && query.sort !== 'moment') {
      throw Problem.invalid({ field: 'version', message: 'needs sort=moment' });
    }
    const { rows, nextCursor } = await (query.sort === 'moment'
      ? this.comments.pinned(trackId, query.version ?? track.version, query)
      : this.comments.newest(trackId, query));
    return { comments: rows.map(toCommentView), next_cursor: nextCursor };
  }

  async create(caller: Caller, trackId: string, input: CreateCommentInput, query: ShareQuery): Promise<CommentView> {
    const track = await this.visibleTrack(caller, trackId, query);
    const comment = await this.comments.insert({
      id: randomUUID(),
      trackId,
      authorId: caller.id,
      version: track.version,
      atSeconds: momentIn(track, input.at_seconds),
      body: input.body,
    });
    if (!comment) throw Problem.forbidden('This account has been deleted.');
    return toCommentView(comment);
  }

  async edit(caller: Caller, id: string, body: string): Promise<CommentView> {
    return toCommentView(await this.change(caller, 'updated', (tx) => this.comments.saveBody(tx, id, body)));
  }

  async delete(caller: Caller, id: string): Promise<void> {
    await this.change(caller, 'deleted', (tx) => this.comments.delete(tx, id));
  }

  /** What is done to someone else's words goes on record. */
  private change(
    caller: Caller,
    happened: string,
    write: (tx: Transaction) => Promise<CommentRow | undefined>,
  ): Promise<CommentRow> {
    return this.database.transaction(async (tx) => {
      const comment = await write(tx);
      if (!comment) throw Problem.notFound('comment');
      if (comment.authorId !== caller.id) {
        await this.audit.record(tx, {
          actorId: caller.id,
          action: `comment.${happened}`,
          resourceType: 'comment',
          resourceId: comment.id,
          details: { track_id: comment.trackId, author_id: comment.authorId },
        });
      }
      return comment;
    });
  }

  private async visibleTrack(caller: Caller | undefined, id: string, { share }: ShareQuery): Promise<TrackRow> {
    const isShared = share !== undefined && (await this.shares.findByToken(share))?.trackId === id;
    const track = await (isShared ? this.tracks.find(this.database, id) : this.tracks.findVisible(id, caller));
    if (!track) throw Problem.notFound('track');
    return track;
  }
}
