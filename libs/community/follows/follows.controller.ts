import { Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { BLOCKED } from '#libs/accounts/blocks';
import { IdParam, paged, PageQuery, Route } from '#libs/platform/http';
import { FollowStateView, FollowView } from './follow.dto.js';
import { FollowsService, MAX_FOLLOWING } from './follows.service.js';

const LIST_RULES = "Latest first. Private and suspended profiles are only in a user's own lists, by their ids.";

@ApiTags('Users')
@Controller('users/:id')
export class FollowsController {
  constructor(private readonly follows: FollowsService) {}

  @Post('follow')
  @Access('user')
  @Route({
    id: 'followUser',
    summary: 'Follow a user',
    description: 'A repeat changes nothing.',
    returns: FollowStateView,
    errors: {
      403: BLOCKED,
      409: {
        too_many_follows: `The caller follows ${MAX_FOLLOWING} users.`,
        unblock_first: 'The caller has blocked this user.',
      },
    },
  })
  follow(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<FollowStateView> {
    return this.follows.follow(caller, id);
  }

  @Delete('follow')
  @Access('user')
  @Route({ id: 'unfollowUser', summary: 'Stop following a user', status: 204 })
  unfollow(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.follows.unfollow(caller, id);
  }

  @Get('followers')
  @Access('open')
  @Route({
    id: 'listFollowers',
    summary: "List a user's followers",
    description: LIST_RULES,
    returns: paged('followers', FollowView),
  })
  async followers(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
    @Query() query: PageQuery,
  ): Promise<{ followers: FollowView[]; next_cursor: string | null }> {
    const { follows, nextCursor } = await this.follows.list('followers', caller, id, query);
    return { followers: follows, next_cursor: nextCursor };
  }

  @Get('following')
  @Access('open')
  @Route({
    id: 'listFollowing',
    summary: 'List those whom a user follows',
    description: LIST_RULES,
    returns: paged('following', FollowView),
  })
  async following(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
    @Query() query: PageQuery,
  ): Promise<{ following: FollowView[]; next_cursor: string | null }> {
    const { follows, nextCursor } = await this.follows.list('following', caller, id, query);
    return { following: follows, next_cursor: nextCursor };
  }
}
