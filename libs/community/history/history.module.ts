import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { UsersModule } from '#libs/accounts/users';
import { PlaybackModule } from '#libs/catalog/playback';
import { TracksModule } from '#libs/catalog/tracks';
import { ListeningHistoryController } from './history.controller.js';
import { ListeningHistoryRepository } from './history.repository.js';
import { ListeningHistoryService } from './history.service.js';
import { PlayedTrack } from './played-track.entity.js';

@Module({
  imports: [TypeOrmModule.forFeature([PlayedTrack]), PlaybackModule, TracksModule, UsersModule],
  controllers: [ListeningHistoryController],
  providers: [ListeningHistoryRepository, ListeningHistoryService],
})
export class ListeningHistoryModule {}
