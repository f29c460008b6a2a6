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
import { RenditionService } from './rendition.service.js';

/**
 * Enough to outlast half an hour without the storage. Fewer than the job has, so that some are left to record the
 * failure even when every try killed its worker.
 */
const MAX_TRIES = 12;
const OUR_FAULT = 'Processing failed on our side. The original is kept: ask for it to be processed again.';

@Injectable()
export class AudioProcessor implements OnModuleInit {
  private readonly logger = new Logger(AudioProcessor.name);

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly jobs: JobQueue,
    private readonly scratch: TempFolderService,
    private readonly derivation: RenditionService,
    private readonly strayFiles: StrayFilesService,
    private readonly versions: VersionsRepository,
    private readonly writer: TrackWriter,
  ) {}

  onModuleInit(): void {
    const concurrency = this.settings.PROCESSING_CONCURRENCY;
    this.jobs.handle(PROCESS_AUDIO, ({ versionId }, attempt) => this.attempt(versionId, attempt), { concurrency });
  }

  private async attempt(versionId: string, { number, signal }: JobAttempt): Promise<void> {
    const version = await this.versions.find(this.database, versionId);
    if (version?.status !== 'processing') return;
    if (number > MAX_TRIES) {
      this.logger.error({ version_id: versionId }, 'Processing was given up');
      return this.fail(versionId, OUR_FAULT);
    }
    try {
      await this.scratch.use((folder) => this.process(version, folder, signal));
    } catch (err) {
      if (!(err instanceof UnusableAudioError)) throw err;
      this.logger.warn({ err, version_id: versionId }, 'A track cannot be processed');
      await this.fail(versionId, err.message);
    }
  }

  private async process(version: TrackVersion, folder: string, signal: AbortSignal): Promise<void> {
    const { facts, loudnessLufs, files } = await this.derivation.derive(version, folder, signal);
    // A folder for each try, so that a worker wrongly taken for dead cannot overwrite what is being played.
    const storageFolder = `${versionFolder(version.id)}/${randomUUID()}`;
    await this.strayFiles.storeAndRecord(
      storageFolder,
      () => this.derivation.store(files, storageFolder),
      async (tx, derivedFiles) => {
        await this.writer.recordProcessing(tx, version.id, { status: 'ready', ...facts, loudnessLufs, derivedFiles });
        const recorded = await this.versions.find(tx, version.id);
        if (!recorded?.derivedFiles.rendition?.key.startsWith(storageFolder)) {
          await this.strayFiles.abandon(tx, [storageFolder]);
        }
      },
    );
  }

  private fail(versionId: string, failureReason: string): Promise<void> {
    return this.database.transaction((tx) =>
      this.writer.recordProcessing(tx, versionId, { status: 'failed', failureReason }),
    );
  }
}
