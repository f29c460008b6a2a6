import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { PlaylistsModule } from '#libs/catalog/playlists';
import { TracksModule } from '#libs/catalog/tracks';
import { UploadsModule } from '#libs/catalog/uploads';
import { OrdersModule } from '#libs/marketplace/orders';
import { EventsModule } from '#libs/platform/events';
import { MailModule } from '#libs/platform/mail';
import { AudioMatchesRepository } from './matching/audio-matches.repository.js';
import { AudioMatchingService } from './matching/audio-matching.service.js';
import { ModerationMailService } from './moderation-mail.service.js';
import { AbuseReport } from './reports/abuse-report.entity.js';
import { AbuseReportsController } from './reports/abuse-reports.controller.js';
import { AbuseReportsRepository } from './reports/abuse-reports.repository.js';
import { AbuseReportsService } from './reports/abuse-reports.service.js';
import { ReportNoticeService } from './reports/report-notice.service.js';
import { ReportQueueRepository } from './reports/report-queue.repository.js';
import { ReportQueueService } from './reports/report-queue.service.js';
import { ReportSubjectsRepository } from './reports/report-subjects.repository.js';
import { ReportSubjectsService } from './reports/report-subjects.service.js';
import { TakedownsController } from './takedowns/takedowns.controller.js';
import { TakedownsRepository } from './takedowns/takedowns.repository.js';
import { TakedownsService } from './takedowns/takedowns.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([AbuseReport]),
    AuditModule,
    EventsModule,
    MailModule,
    OrdersModule,
    PlaylistsModule,
    TracksModule,
    UploadsModule,
    UsersModule,
  ],
  controllers: [AbuseReportsController, TakedownsController],
  providers: [
    AbuseReportsRepository,
    AbuseReportsService,
    AudioMatchesRepository,
    AudioMatchingService,
    ModerationMailService,
    ReportNoticeService,
    ReportQueueRepository,
    ReportQueueService,
    ReportSubjectsRepository,
    ReportSubjectsService,
    TakedownsRepository,
    TakedownsService,
  ],
})
export class ModerationModule {}
