import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, PageQuery, Route } from '#libs/platform/http';
import { HistoryView, type VersionPage, VersionView } from './history.dto.js';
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
  listChanges(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
    @Query() query: PageQuery,
  ): Promise<HistoryView> {
    return this.history.listChanges(caller, id, query);
  }

  @Get('versions')
  @Access('open')
  @Route({
    id: 'listTrackVersions',
    summary: "List a track's audio versions",
    description: "Newest first. An old version's audio is only for the owner, its editors and those who bought it.",
    returns: paged('versions', VersionView),
  })
  listVersions(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
    @Query() query: PageQuery,
  ): Promise<VersionPage> {
    return this.history.listVersions(caller, id, query);
  }
}
