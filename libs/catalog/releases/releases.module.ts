import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { TracksModule } from '#libs/catalog/tracks';
import { EventsModule } from '#libs/platform/events';
import { PicturesModule } from '#libs/platform/pictures';
import { ReleaseCoverController } from './cover/release-cover.controller.js';
import { ReleaseCoverService } from './cover/release-cover.service.js';
import { ReleaseListRepository } from './release-list.repository.js';
import { ReleaseOwnerLookup } from './release-owner-lookup.js';
import { ReleasePresenter } from './release-presenter.js';
import { ReleaseWriter } from './release-writer.js';
import { Release } from './release.entity.js';
import { ReleasesPersonalData } from './releases-personal-data.js';
import { ReleasesController } from './releases.controller.js';
import { ReleasesRepository } from './releases.repository.js';
import { ReleasesService } from './releases.service.js';
import { ReleaseTrack } from './tracks/release-track.entity.js';
import { ReleaseTracksRepository } from './tracks/release-tracks.repository.js';
import { ReleaseTracksService } from './tracks/release-tracks.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Release, ReleaseTrack]),
    AuditModule,
    EventsModule,
    PicturesModule,
    TracksModule,
    UsersModule,
  ],
  controllers: [ReleasesController, ReleaseCoverController],
  providers: [
    ReleaseCoverService,
    ReleaseListRepository,
    ReleaseOwnerLookup,
    ReleasePresenter,
    ReleasesPersonalData,
    ReleasesRepository,
    ReleasesService,
    ReleaseTracksRepository,
    ReleaseTracksService,
    ReleaseWriter,
  ],
  exports: [ReleaseCoverService, ReleaseListRepository, ReleasePresenter, ReleasesRepository, ReleaseWriter],
})
export class ReleasesModule {}
