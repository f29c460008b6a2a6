import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { PlaylistsModule } from '#libs/catalog/playlists';
import { ReleasesModule } from '#libs/catalog/releases';
import { TracksModule } from '#libs/catalog/tracks';
import { FeedSubjectsRepository } from './feed-subjects.repository.js';
import { FeedController } from './feed.controller.js';
import { FeedRepository } from './feed.repository.js';
import { FeedService } from './feed.service.js';
import { Publication } from './publication.entity.js';

@Module({
  imports: [TypeOrmModule.forFeature([Publication]), PlaylistsModule, ReleasesModule, TracksModule],
  controllers: [FeedController],
  providers: [FeedRepository, FeedService, FeedSubjectsRepository],
})
export class FeedModule {}
