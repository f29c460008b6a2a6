import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { TrackOwnerLookup } from '../access/track-owner-lookup.js';
import { DEFAULT_DAYS, type StatsQuery, type TrackStatsView } from './stats.dto.js';
import { StatsRepository } from './stats.repository.js';

@Injectable()
export class StatsService {
  constructor(
    private readonly ownerLookup: TrackOwnerLookup,
    private readonly stats: StatsRepository,
  ) {}

  async get(caller: Caller | undefined, trackId: string, { days = DEFAULT_DAYS }: StatsQuery): Promise<TrackStatsView> {
    await this.ownerLookup.requireVisible(trackId, caller);
    return this.stats.totalsAndDays(trackId, days);
  }
}
