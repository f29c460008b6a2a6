import { Controller, Delete, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { paged, PageQuery, Route } from '#libs/platform/http';
import { type HistoryPage, PlayedTrackView } from './history.dto.js';
import { ListeningHistoryService } from './history.service.js';

@ApiTags('Playback')
@Controller('users/me/history')
export class ListeningHistoryController {
  constructor(private readonly history: ListeningHistoryService) {}

  @Get()
  @Access('user')
  @Route({
    id: 'listListeningHistory',
    summary: 'List what you have listened to',
    description: 'Each track once, latest play first, without the tracks that have been hidden since.',
    returns: paged('history', PlayedTrackView),
  })
  list(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<HistoryPage> {
    return this.history.list(caller, query);
  }

  @Delete()
  @Access('user')
  @Route({ id: 'clearListeningHistory', summary: 'Clear what you have listened to', status: 204 })
  clear(@CurrentCaller() caller: Caller): Promise<void> {
    return this.history.clear(caller);
  }
}
