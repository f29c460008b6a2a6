import { Injectable, type OnModuleInit } from '@nestjs/common';
import { TrackWriter } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { AudioVersionsRepository } from '../audio-versions.repository.js';
import { versionFolder } from '../version-folder.js';
import { StrayFilesService } from './stray-files.service.js';

/** Returns the ids, among those given, of the versions whose audio must be kept. */
type NeededVersionsLookup = (executor: Executor, versionIds: string[]) => Promise<string[]>;

const RELEASE_AUDIO = defineJob<{ trackIds: string[] }>('release-deleted-audio');

/** Removes the audio of deleted tracks, except the versions that the marketplace still needs for buyers. */
@Injectable()
export class AudioRetentionService implements OnModuleInit {
  /** Keeps every version until the orders module registers its lookup. */
  private findNeeded: NeededVersionsLookup = (_executor, versionIds) => Promise.resolve(versionIds);

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly jobs: JobQueue,
    private readonly trackWriter: TrackWriter,
    private readonly versions: AudioVersionsRepository,
    private readonly strayFiles: StrayFilesService,
  ) {}

  register(findNeeded: NeededVersionsLookup): void {
    this.findNeeded = findNeeded;
  }

  onModuleInit(): void {
    this.jobs.handle(RELEASE_AUDIO, ({ trackIds }) => this.release(trackIds));
    this.trackWriter.onDeletion((tx, trackIds) => this.scheduleRelease(tx, trackIds));
  }

  /** Starts the retention period. A track that is taken down at its end is skipped, so lifting calls this again. */
  async scheduleRelease(tx: Transaction, trackIds: string[]): Promise<void> {
    const startAfter = new Date(Date.now() + this.settings.DELETED_AUDIO_RETENTION);
    if (trackIds.length > 0) await this.jobs.enqueue(tx, RELEASE_AUDIO, { trackIds }, { startAfter });
  }

  /** Whether a version's audio outlives the deletion of its track. */
  async isKeptForBuyers(executor: Executor, versionId: string): Promise<boolean> {
    return (await this.findNeeded(executor, [versionId])).length > 0;
  }

  private release(trackIds: string[]): Promise<void> {
    return this.database.transaction(async (tx) => {
      const ids = await this.versions.findIdsOfDeletedTracks(tx, trackIds);
      const needed = new Set(await this.findNeeded(tx, ids));
      await this.strayFiles.scheduleRemoval(tx, ids.filter((id) => !needed.has(id)).map(versionFolder));
    });
  }
}
