import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { RunOptions } from '#libs/catalog/media';
import { type DerivedFiles, type Levels, previewExcerpt, type TrackVersion } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { TempFolderService } from '#libs/platform/storage';
import { AudioRetentionService } from '../../cleanup/audio-retention.service.js';
import { StrayFilesService } from '../../cleanup/stray-files.service.js';
import { versionFolder } from '../../version-folder.js';
import { RenditionService } from '../rendition.service.js';
import { nextStep, type RefreshStep, unusedKeys } from './refresh-plan.js';
import { RefreshRepository } from './refresh.repository.js';
import { TagRepairService } from './tag-repair.service.js';

interface Work {
  step: RefreshStep;
  previewStart: number;
}

interface Output {
  levels?: Levels;
  store: (storageFolder: string) => Promise<DerivedFiles>;
}

/** With the track's length, this outlasts every stream URL that names a replaced rendition. */
const KEEP_REPLACED_SECONDS = 2 * 3600;

/** Brings a ready version's files one step nearer to what they should be. The old ones play until the new are stored. */
@Injectable()
export class RefreshStepsService {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly repository: RefreshRepository,
    private readonly tempFolders: TempFolderService,
    private readonly renditions: RenditionService,
    private readonly strayFiles: StrayFilesService,
    private readonly retention: AudioRetentionService,
    private readonly tagRepair: TagRepairService,
  ) {}

  async advance(version: TrackVersion, signal: AbortSignal): Promise<void> {
    const work = await this.findWork(this.database, version);
    if (!work) return this.database.transaction((tx) => this.settle(tx, version.id));
    await this.tempFolders.use(async (folder) => {
      const { levels, store } = await this.render(version, work, folder, { signal, isBackground: true });
      const storageFolder = `${versionFolder(version.id)}/${randomUUID()}`;
      await this.strayFiles.storeAndRecord(
        storageFolder,
        () => store(storageFolder),
        async (tx, files) => {
          const current = await this.repository.lock(tx, version.id);
          // Meanwhile the track may have been deleted, its preview moved, or the step done by another worker.
          const isWanted =
            (await this.findWork(tx, current))?.step === work.step &&
            current.derivedFiles.preview?.key === version.derivedFiles.preview?.key;
          if (isWanted) await this.replace(tx, current, files, levels);
          else await this.strayFiles.scheduleRemoval(tx, [storageFolder]);
          await this.settle(tx, version.id);
        },
      );
    });
  }

  private async findWork(executor: Executor, version: TrackVersion): Promise<Work | undefined> {
    const { previewStartSeconds, deletedAt } = await this.repository.findTrack(executor, version.trackId);
    if (deletedAt && !(await this.retention.isKeptForBuyers(executor, version.id))) return undefined;
    const step = nextStep(version, previewStartSeconds, this.settings.HLS_ENABLE);
    return step && { step, previewStart: previewStartSeconds };
  }

  /** Decides under the version's lock, so that an owner's change is either seen here or queues the version again. */
  private async settle(tx: Transaction, versionId: string): Promise<void> {
    const hasWork = await this.findWork(tx, await this.repository.lock(tx, versionId));
    await (hasWork ? this.repository.requeue(tx, versionId) : this.repository.finish(tx, versionId));
  }

  private async render(
    version: TrackVersion,
    { step, previewStart }: Work,
    folder: string,
    options: RunOptions,
  ): Promise<Output> {
    if (step === 'rerender') {
      const { facts, levels, files, originalPath } = await this.renditions.render(
        version,
        previewStart,
        folder,
        options,
      );
      await this.tagRepair.repair(version, originalPath);
      // A rendition that neither clips nor lacks a channel keeps its bytes.
      const isSound = facts.channels <= 2 && levels.streamGainDb === 0;
      const wanted = files.filter(({ name }) => name !== 'rendition' || !isSound);
      return { levels, store: (to) => this.renditions.store(wanted, to) };
    }
    if (step === 'preview') {
      const excerpt = previewExcerpt(version.durationSeconds ?? 0, previewStart);
      const files = await this.renditions.renderPreview(version, excerpt, folder, options);
      return { store: (to) => this.renditions.store(files, to) };
    }
    const excerpt = step === 'previewHls' ? version.derivedFiles.preview?.excerpt : undefined;
    const paths = await this.renditions.renderHls(version, excerpt, folder, options);
    return { store: async (to) => ({ [step]: await this.renditions.storeHls(paths, to) }) };
  }

  private async replace(tx: Transaction, version: TrackVersion, files: DerivedFiles, levels?: Levels): Promise<void> {
    const before = version.derivedFiles;
    const derivedFiles = { ...before, ...files };
    if (files.preview) delete derivedFiles.previewHls;
    let keptSeconds = 0;
    if (files.rendition && before.rendition) {
      keptSeconds = KEEP_REPLACED_SECONDS + (version.durationSeconds ?? 0);
      derivedFiles.replacedRendition = { ...before.rendition, keptUntil: Date.now() + keptSeconds * 1000 };
    }
    await this.repository.save(tx, version.id, { ...levels, derivedFiles });
    await this.strayFiles.scheduleRemoval(tx, unusedKeys(before, derivedFiles), keptSeconds);
  }
}
