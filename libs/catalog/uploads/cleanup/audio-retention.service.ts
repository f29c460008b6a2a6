import { Injectable, type OnModuleInit } from '@nestjs/common';
import { CoversService } from '#libs/catalog/covers';
import { TrackWriter } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { AudioVersionsRepository } from '../audio-versions.repository.js';
import { versionFolder } from '../version-folder.js';
import { StrayFilesService } from './stray-files.service.js';

/** Returns the ids, among those given, of the versions whose audio must be kept. */
type NeededVersionsLookup = (executor: Executor, versionIds: string[]) => Promise<string[]>;

/** `trackIds` are all the deleted tracks, and `versionIds` those of their versions that are being removed. */
type ReleaseListener = (tx: Transaction, released: { trackIds: string[]; versionIds: string[] }) => Promise<void>;

const RELEASE_AUDIO = defineJob<{ trackIds: string[] }>('release-deleted-audio');

/** Removes the audio and the covers of deleted tracks, except what the marketplace still needs for buyers. */
@Injectable()
export class AudioRetentionService implements OnModuleInit {
  /** Keeps every version until the orders module registers its lookup. */
  private findNeeded: NeededVersionsLookup = (_executor, versionIds) => Promise.resolve(versionIds);
  private readonly releaseListeners: ReleaseListener[] = [];

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly jobs: JobQueue,
    private readonly trackWriter: TrackWriter,
    private readonly versions: AudioVersionsRepository,
    private readonly strayFiles: StrayFilesService,
    private readonly covers: CoversService,
  ) {}

  register(findNeeded: NeededVersionsLookup): void {
    this.findNeeded = findNeeded;
  }

  /** Runs in the transaction that ends the retention period. */
  onRelease(listener: ReleaseListener): void {
    this.releaseListeners.push(listener);
  }

  onModuleInit(): void {
    this.jobs.handle(RELEASE_AUDIO, ({ trackIds }) => this.release(trackIds));
    this.trackWriter.onDeletion((tx, trackIds) => this.scheduleRelease(tx, trackIds));
  }

  /**
   * Discards the covers and starts the audio's retention period.
   * A track that is taken down at its end is skipped, so lifting calls this again.
   */
  async scheduleRelease(tx: Transaction, trackIds: string[]): Promise<void> {
    if (trackIds.length === 0) return;
    await this.covers.discard(tx, (await this.findUnneeded(tx, trackIds)).trackIds);
    const startAfter = new Date(Date.now() + this.settings.DELETED_AUDIO_RETENTION);
    await this.jobs.enqueue(tx, RELEASE_AUDIO, { trackIds }, { startAfter });
  }

  /** Whether a version's audio outlives the deletion of its track. */
  async isKeptForBuyers(executor: Executor, versionId: string): Promise<boolean> {
    return (await this.findNeeded(executor, [versionId])).length > 0;
  }

  private release(trackIds: string[]): Promise<void> {
    return this.database.transaction(async (tx) => {
      const unneeded = await this.findUnneeded(tx, trackIds);
      await this.strayFiles.scheduleRemoval(tx, unneeded.versionIds.map(versionFolder));
      // A 1.0.0 server that deletes a track leaves its cover.
      await this.covers.discard(tx, unneeded.trackIds);
      const released = { trackIds: unneeded.deletedIds, versionIds: unneeded.versionIds };
      for (const listener of this.releaseListeners) await listener(tx, released);
    });
  }

  /** A track is unneeded when all its versions are. */
  private async findUnneeded(
    tx: Transaction,
    trackIds: string[],
  ): Promise<{ versionIds: string[]; trackIds: string[]; deletedIds: string[] }> {
    const versions = await this.versions.findOfDeletedTracks(tx, trackIds);
    const ids = versions.map(({ id }) => id);
    const needed = new Set(await this.findNeeded(tx, ids));
    const neededTracks = new Set(versions.filter(({ id }) => needed.has(id)).map(({ trackId }) => trackId));
    const deletedIds = [...new Set(versions.map(({ trackId }) => trackId))];
    return {
      deletedIds,
      versionIds: ids.filter((id) => !needed.has(id)),
      trackIds: deletedIds.filter((id) => !neededTracks.has(id)),
    };
  }
}
