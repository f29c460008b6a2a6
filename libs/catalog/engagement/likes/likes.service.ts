import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { hasBlocked } from '#libs/accounts/blocks';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { StatsRepository, TrackCountersRepository, TrackOwnerLookup, TrackPresenter } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import type { PageQuery } from '#libs/platform/http';
import type { LikedTracksPage, LikeStateView, LikesView } from './like.dto.js';
import { LikesRepository } from './likes.repository.js';

@Injectable()
export class LikesService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly likes: LikesRepository,
    private readonly trackOwners: TrackOwnerLookup,
    private readonly counters: TrackCountersRepository,
    private readonly stats: StatsRepository,
    private readonly trackPresenter: TrackPresenter,
    private readonly events: EventPublisher,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'likes',
      export: async (executor, userId) =>
        (await this.likes.findByUser(executor, userId)).map((like) => ({
          track_id: like.trackId,
          created_at: like.createdAt,
        })),
      erase: async (tx, userId) => this.counters.countLikes(tx, await this.likes.deleteByUser(tx, userId), -1),
    });
  }

  async like(caller: Caller, trackId: string): Promise<LikeStateView> {
    const ownerId = await this.trackOwners.requireVisible(trackId, caller);
    // The like of a blocked user counts, but the owner is not told of it.
    const isBlocked = await hasBlocked(this.database, [ownerId], caller.id);
    await this.database.transaction(async (tx) => {
      if (!(await this.likes.insertIfNew(tx, trackId, caller.id))) return;
      await this.counters.countLikes(tx, [trackId], 1);
      if (isBlocked) return;
      const data = { track_id: trackId, owner_id: ownerId, actor_id: caller.id };
      await this.events.publish(tx, { type: 'like.created', audience: [ownerId], data });
    });
    return { liked: true, count: await this.count(trackId) };
  }

  /** A like can be taken back even after its track has been hidden. */
  async unlike(caller: Caller, trackId: string): Promise<void> {
    const wasLiked = await this.database.transaction(async (tx) => {
      const isRemoved = await this.likes.delete(tx, trackId, caller.id);
      if (isRemoved) await this.counters.countLikes(tx, [trackId], -1);
      return isRemoved;
    });
    if (!wasLiked) await this.trackOwners.requireVisible(trackId, caller);
  }

  async listLikes(caller: Caller, trackId: string, query: PageQuery): Promise<LikesView> {
    await this.trackOwners.requireVisible(trackId, caller);
    const { rows, nextCursor } = await this.likes.listByTrack(trackId, query);
    return {
      likes: rows.map(({ user, createdAt }) => ({ user_id: user.id, username: user.username, created_at: createdAt })),
      liked: await this.likes.exists(trackId, caller.id),
      count: await this.count(trackId),
      next_cursor: nextCursor,
    };
  }

  async listLikedTracks(caller: Caller, query: PageQuery): Promise<LikedTracksPage> {
    const { rows, nextCursor } = await this.likes.listLikedTracks(caller, query);
    return { tracks: await this.trackPresenter.views(this.database, rows, caller), next_cursor: nextCursor };
  }

  /** Sums the daily stats, which is cheaper than counting the likes of a popular track. */
  private async count(trackId: string): Promise<number> {
    return (await this.stats.totals(this.database, trackId)).likes;
  }
}
