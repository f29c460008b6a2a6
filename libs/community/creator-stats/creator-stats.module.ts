import { Module } from '@nestjs/common';
import { CreatorStatsController } from './creator-stats.controller.js';
import { CreatorStatsRepository } from './creator-stats.repository.js';
import { CreatorStatsService } from './creator-stats.service.js';

@Module({ controllers: [CreatorStatsController], providers: [CreatorStatsRepository, CreatorStatsService] })
export class CreatorStatsModule {}
