import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { BlocksModule } from '#libs/accounts/blocks';
import { UsersModule } from '#libs/accounts/users';
import { EventsModule } from '#libs/platform/events';
import { JobsModule } from '#libs/platform/jobs';
import { AccessRepository } from './access/access.repository.js';
import { HeldVersionsRepository } from './access/held-versions.repository.js';
import { PlaybackLinksService } from './access/playback-links.service.js';
import { StreamGrantService } from './access/stream-grant.service.js';
import { TrackAccessService } from './access/track-access.service.js';
import { TrackLicenseRegistry } from './access/track-license-registry.js';
import { TrackOwnerLookup } from './access/track-owner-lookup.js';
import { TrackCardsRepository } from './cards/track-cards.repository.js';
import { TrackCount } from './cards/track-count.entity.js';
import { TrackPriceRegistry } from './cards/track-price-registry.js';
import { TrackReleaseRegistry } from './cards/track-release-registry.js';
import { TrackCollaborator } from './collaborators/track-collaborator.entity.js';
import { TrackCollaboratorsController } from './collaborators/track-collaborators.controller.js';
import { TrackCollaboratorsRepository } from './collaborators/track-collaborators.repository.js';
import { TrackCollaboratorsService } from './collaborators/track-collaborators.service.js';
import { TrackEditorLookup } from './collaborators/track-editor-lookup.js';
import { HistoryController } from './history/history.controller.js';
import { HistoryRepository } from './history/history.repository.js';
import { HistoryService } from './history/history.service.js';
import { TrackChange } from './history/track-change.entity.js';
import { PublishingRepository } from './publishing/publishing.repository.js';
import { PublishingSweeper } from './publishing/publishing.sweeper.js';
import { ShareOwnerLookup } from './shares/share-owner-lookup.js';
import { SharesController } from './shares/shares.controller.js';
import { SharesRepository } from './shares/shares.repository.js';
import { SharesService } from './shares/shares.service.js';
import { TrackShare } from './shares/track-share.entity.js';
import { StatsController } from './stats/stats.controller.js';
import { StatsRepository } from './stats/stats.repository.js';
import { StatsService } from './stats/stats.service.js';
import { TrackCountersRepository } from './stats/track-counters.repository.js';
import { TrackDailyStats } from './stats/track-daily-stats.entity.js';
import { TrackListen } from './stats/track-listen.entity.js';
import { StreamReportsController } from './stream-server/stream-reports.controller.js';
import { StreamReportsService } from './stream-server/stream-reports.service.js';
import { TrackListRepository } from './track-list.repository.js';
import { TrackMaintenanceService } from './track-maintenance.service.js';
import { TrackPresenter } from './track-presenter.js';
import { TrackWriter } from './track-writer.js';
import { Track } from './track.entity.js';
import { TracksController } from './tracks.controller.js';
import { TracksRepository } from './tracks.repository.js';
import { TracksService } from './tracks.service.js';
import { TrackVersion } from './versions/track-version.entity.js';
import { VersionsRepository } from './versions/versions.repository.js';

const EXPORTED = [
  SharesRepository,
  StatsRepository,
  TrackAccessService,
  TrackCountersRepository,
  TrackEditorLookup,
  TrackLicenseRegistry,
  TrackListRepository,
  TrackOwnerLookup,
  TrackPresenter,
  TrackPriceRegistry,
  TrackReleaseRegistry,
  TracksRepository,
  TracksService,
  TrackWriter,
  VersionsRepository,
];

@Module({
  imports: [
    TypeOrmModule.forFeature([
      Track,
      TrackVersion,
      TrackChange,
      TrackShare,
      TrackDailyStats,
      TrackListen,
      TrackCount,
      TrackCollaborator,
    ]),
    AuditModule,
    BlocksModule,
    EventsModule,
    JobsModule,
    UsersModule,
  ],
  controllers: [
    TracksController,
    SharesController,
    HistoryController,
    StatsController,
    StreamReportsController,
    TrackCollaboratorsController,
  ],
  providers: [
    ...EXPORTED,
    AccessRepository,
    HeldVersionsRepository,
    HistoryRepository,
    HistoryService,
    PlaybackLinksService,
    PublishingRepository,
    PublishingSweeper,
    ShareOwnerLookup,
    SharesService,
    StatsService,
    StreamGrantService,
    StreamReportsService,
    TrackCardsRepository,
    TrackCollaboratorsRepository,
    TrackCollaboratorsService,
    TrackMaintenanceService,
  ],
  exports: EXPORTED,
})
export class TracksModule {}
