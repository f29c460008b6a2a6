import { Injectable, type OnModuleInit } from '@nestjs/common';
import { TrackWriter } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { Database, type Executor } from '#libs/platform/database';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { AudioVersionsRepository } from '../audio-versions.repository.js';
import { versionFolder } from '../version-folder.js';
import { StrayFilesService } from './stray-files.service.js';

/** Gives those of the versions whose audio must stay. */
type NeededVersions = (executor: Executor, versionIds: string[]) => Promise<string[]>;

const RELEASE_AUDIO = defineJob<{ trackIds: string[] }>('release-deleted-audio');

/** Lets go of the audio of deleted tracks, except what the library that sells it still needs. */
@Injectable()
export class AudioRetentionService implements OnModuleInit {
  /** Until someone answers for the buyers, everything is needed. */
  private neededAmong: NeededVersions = (_executor, versionIds) => Promise.resolve(versionIds);

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly jobs: JobQueue,
    private readonly writer: TrackWriter,
    private readonly versions: AudioVersionsRepository,
    private readonly strayFiles: StrayFilesService,
  ) {}

  register(neededAmong: NeededVersions): void {
    this.neededAmong = neededAmong;
  }

  onModuleInit(): void {
    this.jobs.handle(RELEASE_AUDIO, ({ trackIds }) => this.release(trackIds));
    this.writer.onDeletion(async (tx, trackIds) => {
      const startAfter = new Date(Date.now() + this.settings.DELETED_AUDIO_RETENTION);
      if (trackIds.length > 0) await this.jobs.enqueue(tx, RELEASE_AUDIO, { trackIds }, { startAfter });
    });
  }

  private release(trackIds: string[]): Promise<void> {
    return this.database.transaction(async (tx) => {
      const ids = await this.versions.idsOfDeleted(tx, trackIds);
      const needed = new Set(await this.neededAmong(tx, ids));
      await this.strayFiles.abandon(tx, ids.filter((id) => !needed.has(id)).map(versionFolder));
    });
  }
}
