import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { Settings } from '#libs/platform/config';
import { Sweeper } from '#libs/platform/jobs';
import { ResumableUploadsRepository } from '../resumable/resumable-uploads.repository.js';
import { ResumableUploadsService } from '../resumable/resumable-uploads.service.js';
import { toUploadView } from '../resumable/upload.dto.js';
import { StrayFilesService } from './stray-files.service.js';

/** Schedules the sweeps of expired uploads and stray files, and registers uploads as personal data. */
@Injectable()
export class UploadsCleanupService implements OnModuleInit {
  constructor(
    private readonly settings: Settings,
    private readonly sweeper: Sweeper,
    private readonly personalData: PersonalDataRegistry,
    private readonly strayFiles: StrayFilesService,
    private readonly uploads: ResumableUploadsService,
    private readonly uploadsRepository: ResumableUploadsRepository,
  ) {}

  onModuleInit(): void {
    this.sweeper.every(
      this.settings.FILE_CLEANUP_INTERVAL,
      'stray-files',
      async () => (await this.uploads.sweepExpired()) || this.strayFiles.sweep(),
    );
    this.personalData.register({
      name: 'resumable_uploads',
      export: async (executor, userId) =>
        (await this.uploadsRepository.findByOwner(executor, userId)).map(toUploadView),
      erase: async (tx, userId) => {
        const ids = (await this.uploadsRepository.findByOwner(tx, userId)).map(({ id }) => id);
        await this.uploads.discard(tx, ids);
      },
    });
  }
}
