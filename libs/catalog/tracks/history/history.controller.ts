import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, PageQuery, Route } from '#libs/platform/http';
import { HistoryView, VersionView } from './history.dto.js';
import { HistoryService } from './history.service.js';

@ApiTags('Tracks')
@Controller('tracks/:id')
export class HistoryController {
  constructor(private readonly history: HistoryService) {}

  @Get('history')
  @Access('open')
  @Route({
    id: 'getTrackHistory',
    summary: 'See who changed what and when',
    description: 'Newest first. Only the owner sees the old and new values.',
    returns: HistoryView,
  })
  changes(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
    @Query() query: PageQuery,
  ): Promise<HistoryView> {
    return this.history.changes(caller, id, query);
  }

  @Get('versions')
  @Access('open')
  @Route({
    id: 'listTrackVersions',
    summary: "List a track's audio versions",
    description: "Newest first. An old version's audio is only for the owner and for those who bought it.",
    returns: paged('versions', VersionView),
  })
  versions(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
    @Query() query: PageQuery,
  ): Promise<object> {
    return this.history.audioVersions(caller, id, query);
  }
}
