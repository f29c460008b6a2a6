import { Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { TrackView } from '#libs/catalog/tracks';
import { IdParam, paged, PageQuery, Route, wrapped } from '#libs/platform/http';
import { type LikedTracksPage, LikeStateView, LikesView } from './like.dto.js';
import { LikesService } from './likes.service.js';

@ApiTags('Likes and comments')
@Controller()
export class LikesController {
  constructor(private readonly likes: LikesService) {}

  @Post('tracks/:id/like')
  @Access('user')
  @Route({
    id: 'likeTrack',
    summary: 'Like a track',
    description: 'A repeat changes nothing.',
    returns: wrapped('like', LikeStateView),
  })
  async like(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<{ like: LikeStateView }> {
    return { like: await this.likes.like(caller, id) };
  }

  @Delete('tracks/:id/like')
  @Access('user')
  @Route({ id: 'unlikeTrack', summary: 'Take a like back', description: 'A repeat changes nothing.', status: 204 })
  unlike(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.likes.unlike(caller, id);
  }

  @Get('tracks/:id/likes')
  @Access('user')
  @Route({ id: 'listTrackLikes', summary: 'See who likes a track', description: 'Latest first.', returns: LikesView })
  listLikes(@CurrentCaller() caller: Caller, @IdParam() id: string, @Query() query: PageQuery): Promise<LikesView> {
    return this.likes.listLikes(caller, id, query);
  }

  @Get('users/me/likes')
  @Access('user')
  @Route({
    id: 'listLikedTracks',
    summary: 'List the tracks that you like',
    description: 'Latest like first, without the tracks that have been hidden since.',
    returns: paged('tracks', TrackView),
  })
  listLikedTracks(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<LikedTracksPage> {
    return this.likes.listLikedTracks(caller, query);
  }
}
