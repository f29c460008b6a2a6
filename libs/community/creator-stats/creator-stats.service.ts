import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { DEFAULT_DAYS, type StatsQuery } from '#libs/catalog/tracks';
import type { CreatorStatsView } from './creator-stats.dto.js';
import { CreatorStatsRepository } from './creator-stats.repository.js';

@Injectable()
export class CreatorStatsService {
  constructor(private readonly stats: CreatorStatsRepository) {}

  async get(caller: Caller, { days = DEFAULT_DAYS }: StatsQuery): Promise<CreatorStatsView> {
    const row = await this.stats.find(caller.id, days);
    if (!row) throw new Error('An aggregate returned no row');
    const { newFollowers, ...stats } = row;
    return { ...stats, new_followers: newFollowers };
  }
}
