import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, Route, wrapped } from '#libs/platform/http';
import { StatsQuery, TrackStatsView } from './stats.dto.js';
import { StatsService } from './stats.service.js';

@ApiTags('Tracks')
@Controller('tracks/:id')
export class StatsController {
  constructor(private readonly stats: StatsService) {}

  @Get('stats')
  @Access('open')
  @Route({
    id: 'getTrackStats',
    summary: 'Read plays, likes and downloads',
    description: 'The totals since the upload, and the latest days one by one.',
    returns: wrapped('stats', TrackStatsView),
  })
  async get(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
    @Query() query: StatsQuery,
  ): Promise<{ stats: TrackStatsView }> {
    return { stats: await this.stats.get(caller, id, query) };
  }
}
