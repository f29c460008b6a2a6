import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { assertNotBlocked, BlocksService, hasBlocked, lockAgainstBlocks } from '#libs/accounts/blocks';
import {
  FollowFiguresRegistry,
  lockAccountAgainstDeletion,
  PersonalDataRegistry,
  ProfilesService,
} from '#libs/accounts/users';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { type PageQuery, Problem } from '#libs/platform/http';
import { type FollowPage, type FollowStateView, toPersonView } from './follow.dto.js';
import { FollowsRepository, type Side } from './follows.repository.js';

/** A page of the feed looks at each of them once. */
export const MAX_FOLLOWING = 5000;

@Injectable()
export class FollowsService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly follows: FollowsRepository,
    private readonly profiles: ProfilesService,
    private readonly figures: FollowFiguresRegistry,
    private readonly blocks: BlocksService,
    private readonly events: EventPublisher,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.figures.register((userId, callerId) => this.follows.figures(this.database, userId, callerId));
    this.blocks.onBlock((tx, blockerId, blockedId) => this.follows.deleteBetween(tx, blockerId, blockedId));
    this.personalData.register({
      name: 'follows',
      export: (executor, userId) => this.export(executor, userId),
      erase: (tx, userId) => this.follows.deleteByUser(tx, userId),
    });
  }

  async follow(caller: Caller, userId: string): Promise<FollowStateView> {
    if (userId === caller.id) throw Problem.invalid({ field: 'id', message: 'must not be your own' });
    await this.profiles.get(userId, caller);
    await this.database.transaction(async (tx) => {
      await this.lockAndCheck(tx, caller.id, userId);
      // Counted first, because the insert locks a part of the follower count until the commit.
      const following = await this.follows.countFollowing(tx, caller.id);
      if (!(await this.follows.insertIfNew(tx, caller.id, userId))) return;
      if (following >= MAX_FOLLOWING) {
        throw new Problem(409, 'too_many_follows', `You follow ${MAX_FOLLOWING} users. Unfollow one first.`);
      }
      await this.events.publish(tx, {
        type: 'follow.created',
        audience: [userId],
        data: { user_id: userId, actor_id: caller.id },
      });
    });
    const { followed, followerCount } = await this.follows.figures(this.database, userId, caller.id);
    return { followed, follower_count: followerCount };
  }

  /** It also works once the profile is hidden. */
  unfollow(caller: Caller, userId: string): Promise<void> {
    return this.follows.delete(caller.id, userId);
  }

  async list(side: Side, caller: Caller | undefined, userId: string, query: PageQuery): Promise<FollowPage> {
    await this.profiles.get(userId, caller);
    const { rows, nextCursor } = await this.follows.list(side, userId, caller, query);
    return { follows: rows.map((row) => ({ ...toPersonView(row, caller), followed_at: row.createdAt })), nextCursor };
  }

  /** The follower's lock also makes their own follows take turns, which keeps the limit exact. */
  private async lockAndCheck(tx: Transaction, followerId: string, followeeId: string): Promise<void> {
    for (const id of [followerId, followeeId].sort()) {
      if (!(await lockAccountAgainstDeletion(tx, id))) throw Problem.notFound('user');
    }
    await lockAgainstBlocks(tx, followerId);
    await assertNotBlocked(tx, followerId, [followeeId]);
    if (await hasBlocked(tx, [followerId], followeeId)) {
      throw new Problem(409, 'unblock_first', 'You have blocked this user. Lift the block to follow them.');
    }
  }

  private async export(executor: Executor, userId: string): Promise<object> {
    const all = await this.follows.findByUser(executor, userId);
    const listOf = (other: 'followerId' | 'followeeId') =>
      all
        .filter((follow) => follow[other] !== userId)
        .map((follow) => ({ user_id: follow[other], created_at: follow.createdAt }));
    return { following: listOf('followeeId'), followers: listOf('followerId') };
  }
}
