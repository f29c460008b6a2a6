import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { paged, PageQuery, Route } from '#libs/platform/http';
import { FeedItemView, type FeedPage } from './feed.dto.js';
import { FeedService } from './feed.service.js';

@ApiTags('Users')
@Controller('feed')
export class FeedController {
  constructor(private readonly feed: FeedService) {}

  @Get()
  @Access('user')
  @Route({
    id: 'getFeed',
    summary: 'List what those whom you follow have made public',
    description: 'Tracks, releases and playlists that are public now, newest first by when they first were.',
    returns: paged('items', FeedItemView),
  })
  page(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<FeedPage> {
    return this.feed.page(caller, query);
  }
}
