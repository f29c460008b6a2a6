import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { StatsQuery } from '#libs/catalog/tracks';
import { Route, wrapped } from '#libs/platform/http';
import { CreatorStatsView } from './creator-stats.dto.js';
import { CreatorStatsService } from './creator-stats.service.js';

@ApiTags('Tracks')
@Controller('users/me/stats')
export class CreatorStatsController {
  constructor(private readonly stats: CreatorStatsService) {}

  @Get()
  @Access('user')
  @Route({
    id: 'getOwnStats',
    summary: 'Read your plays, likes, followers and sales',
    description: 'Over all your tracks, for the latest days: in total, day by day and track by track.',
    returns: wrapped('stats', CreatorStatsView),
  })
  async get(@CurrentCaller() caller: Caller, @Query() query: StatsQuery): Promise<{ stats: CreatorStatsView }> {
    return { stats: await this.stats.get(caller, query) };
  }
}
