import { Module, type NestModule } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { AntivirusModule } from '#libs/catalog/antivirus';
import { CoversModule } from '#libs/catalog/covers';
import { MediaModule } from '#libs/catalog/media';
import { PlaybackModule } from '#libs/catalog/playback';
import { TracksModule } from '#libs/catalog/tracks';
import { API_PREFIX, ProblemFilter } from '#libs/platform/http';
import { StorageModule } from '#libs/platform/storage';
import { AttachmentIntakeService } from './attachments/attachment-intake.service.js';
import { AttachmentsController } from './attachments/attachments.controller.js';
import { AttachmentsRepository } from './attachments/attachments.repository.js';
import { AttachmentsService } from './attachments/attachments.service.js';
import { TrackAttachment } from './attachments/track-attachment.entity.js';
import { AudioVersionsRepository } from './audio-versions.repository.js';
import { AudioRetentionService } from './cleanup/audio-retention.service.js';
import { StrayFile } from './cleanup/stray-file.entity.js';
import { StrayFilesRepository } from './cleanup/stray-files.repository.js';
import { StrayFilesService } from './cleanup/stray-files.service.js';
import { UploadsCleanupService } from './cleanup/uploads-cleanup.service.js';
import { discardRejectedUpload } from './discard-body.js';
import { RefreshRepository } from './processing/refresh/refresh.repository.js';
import { RefreshStepsService } from './processing/refresh/refresh-steps.service.js';
import { RefreshProgressController } from './processing/refresh/refresh-progress.controller.js';
import { RefreshProgressService } from './processing/refresh/refresh-progress.service.js';
import { RefreshSweeper } from './processing/refresh/refresh.sweeper.js';
import { TagRepairService } from './processing/refresh/tag-repair.service.js';
import { AudioProcessor } from './processing/audio.processor.js';
import { ProcessingController } from './processing/processing.controller.js';
import { RenditionService } from './processing/rendition.service.js';
import { ReprocessingService } from './processing/reprocessing.service.js';
import { StorageQuotaService } from './quota/storage-quota.service.js';
import { StorageUseRepository } from './quota/storage-use.repository.js';
import { StorageController } from './quota/storage.controller.js';
import { ResumableUpload } from './resumable/resumable-upload.entity.js';
import { ResumableUploadsRepository } from './resumable/resumable-uploads.repository.js';
import { ResumableUploadsService } from './resumable/resumable-uploads.service.js';
import { tusMiddleware } from './resumable/tus-headers.js';
import { TusController } from './resumable/tus.controller.js';
import { UploadPart } from './resumable/upload-part.entity.js';
import { UploadPartsService } from './resumable/upload-parts.service.js';
import { UploadIntakeService } from './upload-intake.service.js';
import { UploadLimiter } from './upload-limiter.js';
import { UploadValidationService } from './upload-validation.service.js';
import { UploadsController } from './uploads.controller.js';
import { UploadsService } from './uploads.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([StrayFile, ResumableUpload, UploadPart, TrackAttachment]),
    AntivirusModule,
    AuditModule,
    CoversModule,
    MediaModule,
    PlaybackModule,
    StorageModule,
    TracksModule,
    UsersModule,
  ],
  controllers: [
    UploadsController,
    AttachmentsController,
    TusController,
    ProcessingController,
    RefreshProgressController,
    StorageController,
  ],
  providers: [
    AttachmentIntakeService,
    AttachmentsRepository,
    AttachmentsService,
    AudioRetentionService,
    AudioVersionsRepository,
    RefreshProgressService,
    RefreshRepository,
    RefreshStepsService,
    RefreshSweeper,
    TagRepairService,
    RenditionService,
    UploadsCleanupService,
    UploadIntakeService,
    AudioProcessor,
    ReprocessingService,
    ResumableUploadsRepository,
    ResumableUploadsService,
    UploadValidationService,
    StorageQuotaService,
    StorageUseRepository,
    StrayFilesService,
    StrayFilesRepository,
    UploadLimiter,
    UploadPartsService,
    UploadsService,
  ],
  exports: [AttachmentsService, AudioRetentionService, StrayFilesService],
})
export class UploadsModule implements NestModule {
  constructor(
    private readonly problemFilter: ProblemFilter,
    private readonly adapterHost: HttpAdapterHost,
  ) {}

  configure(): void {
    // Mounted by prefix: a route pattern would not match an id that cannot be decoded.
    this.adapterHost.httpAdapter.use(`${API_PREFIX}/uploads`, tusMiddleware);
    // Hooked into the exception filter, so that it also covers errors thrown by guards.
    this.problemFilter.listen((_problem, request) => discardRejectedUpload(request));
  }
}
