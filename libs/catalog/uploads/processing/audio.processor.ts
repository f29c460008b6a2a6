import { randomUUID } from 'node:crypto';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { UnusableAudioError } from '#libs/catalog/media';
import { type TrackVersion, TrackWriter, VersionsRepository } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { type JobAttempt, JobQueue } from '#libs/platform/jobs';
import { TempFolderService } from '#libs/platform/storage';
import { StrayFilesService } from '../cleanup/stray-files.service.js';
import { versionFolder } from '../version-folder.js';
import { PROCESS_AUDIO } from './process-audio.job.js';
import { RefreshRepository } from './refresh/refresh.repository.js';
import { RefreshSweeper } from './refresh/refresh.sweeper.js';
import { RenditionService } from './rendition.service.js';

/**
 * Enough to outlast a storage outage of half an hour. It is below the job's retry limit, so that a retry is left to
 * record the failure even when every attempt crashed its worker.
 */
const MAX_ATTEMPTS = 12;
const SERVER_FAILURE_REASON = 'Processing failed on our side. The original is kept: ask for it to be processed again.';

@Injectable()
export class AudioProcessor implements OnModuleInit {
  private readonly logger = new Logger(AudioProcessor.name);

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly jobs: JobQueue,
    private readonly tempFolders: TempFolderService,
    private readonly renditions: RenditionService,
    private readonly strayFiles: StrayFilesService,
    private readonly versions: VersionsRepository,
    private readonly trackWriter: TrackWriter,
    private readonly refreshes: RefreshRepository,
    private readonly refresher: RefreshSweeper,
  ) {}

  onModuleInit(): void {
    const concurrency = this.settings.PROCESSING_CONCURRENCY;
    this.jobs.handle(PROCESS_AUDIO, ({ versionId }, attempt) => this.attempt(versionId, attempt), { concurrency });
  }

  private async attempt(versionId: string, { number, signal }: JobAttempt): Promise<void> {
    const version = await this.versions.find(this.database, versionId);
    if (version?.status !== 'processing') return;
    if (number > MAX_ATTEMPTS) {
      this.logger.error({ version_id: versionId }, 'Processing was given up');
      return this.fail(versionId, SERVER_FAILURE_REASON);
    }
    try {
      await this.tempFolders.use((folder) => this.process(version, folder, signal));
    } catch (err) {
      if (!(err instanceof UnusableAudioError)) throw err;
      this.logger.warn({ err, version_id: versionId }, 'A track cannot be processed');
      await this.fail(versionId, err.message);
    }
  }

  private async process(version: TrackVersion, folder: string, signal: AbortSignal): Promise<void> {
    const { previewStartSeconds } = await this.refreshes.findTrack(this.database, version.trackId);
    const { facts, levels, files } = await this.renditions.render(version, previewStartSeconds, folder, { signal });
    // One folder per attempt, so that a worker wrongly presumed dead cannot overwrite files that are being played.
    const storageFolder = `${versionFolder(version.id)}/${randomUUID()}`;
    await this.strayFiles.storeAndRecord(
      storageFolder,
      () => this.renditions.store(files, storageFolder),
      async (tx, derivedFiles) => {
        await this.trackWriter.recordProcessing(tx, version.id, {
          status: 'ready',
          ...facts,
          ...levels,
          derivedFiles,
        });
        const recorded = await this.versions.find(tx, version.id);
        // Another attempt finished first, so these files are not used.
        if (!recorded?.derivedFiles.rendition?.key.startsWith(storageFolder)) {
          await this.strayFiles.scheduleRemoval(tx, [storageFolder]);
        }
      },
    );
    this.refresher.wake();
  }

  private fail(versionId: string, failureReason: string): Promise<void> {
    return this.database.transaction((tx) =>
      this.trackWriter.recordProcessing(tx, versionId, { status: 'failed', failureReason }),
    );
  }
}
