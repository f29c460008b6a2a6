import { stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { TagCoversService } from '#libs/catalog/covers';
import { DeliveryEncoder, type Mix } from '#libs/catalog/media';
import { type TrackVersion, VersionsRepository } from '#libs/catalog/tracks';
import { StrayFilesService, versionFolder } from '#libs/catalog/uploads';
import { Database } from '#libs/platform/database';
import { pictureFile, PicturesRepository, writeAsJpeg } from '#libs/platform/pictures';
import { Storage, TempFolderService } from '#libs/platform/storage';
import { type Attempt, DeliveryFilesRepository } from './delivery-files.repository.js';

/** A buyer gets the master's own level. Only floating-point samples can lie over full scale, where they would clip. */
function gainOf({ codec, truePeakDbtp }: TrackVersion): number {
  return codec?.startsWith('pcm_f') && truePeakDbtp !== null && truePeakDbtp > 0 ? -truePeakDbtp : 0;
}

/** Encodes one version in one format, with the track's tags and cover as they are now, and stores the file. */
@Injectable()
export class DeliveryMaker {
  constructor(
    private readonly database: Database,
    private readonly files: DeliveryFilesRepository,
    private readonly versions: VersionsRepository,
    private readonly tagCovers: TagCoversService,
    private readonly pictures: PicturesRepository,
    private readonly encoder: DeliveryEncoder,
    private readonly storage: Storage,
    private readonly strayFiles: StrayFilesService,
    private readonly tempFolders: TempFolderService,
  ) {}

  make(attempt: Attempt, signal: AbortSignal): Promise<void> {
    return this.tempFolders.use(async (folder) => {
      const version = await this.readVersion(attempt.versionId);
      const { title, artist, album, genre, bpm, key, isrc, ...track } = await this.files.readTrack(version.trackId);
      const coverId = track.coverFromTags ? version.tagCoverId : track.coverId;
      const tags = { title, artist, album, genre, bpm, key, isrc, coverPath: await this.writeCover(coverId, folder) };
      const mix = await this.mixOf(version, folder);
      await this.store(attempt, await this.encoder.encode(attempt.format, mix, tags, folder, { signal }));
    });
  }

  private async readVersion(id: string): Promise<TrackVersion> {
    const version = await this.versions.find(this.database, id);
    if (!version) throw new Error(`There is no version ${id}`);
    if (version.tagCoverId || !version.derivedFiles.cover) return version;
    // The cover that release 1.0.0 stored is not converted yet.
    await this.tagCovers.create(version);
    return (await this.versions.find(this.database, id)) ?? version;
  }

  private async writeCover(coverId: string | null, folder: string): Promise<string | undefined> {
    const picture = coverId && (await this.pictures.find(coverId));
    if (!picture) return undefined;
    const path = join(folder, 'cover.jpg');
    await writeAsJpeg(await this.storage.localPath(pictureFile(picture).key, join(folder, 'cover')), path);
    return path;
  }

  private async mixOf(version: TrackVersion, folder: string): Promise<Mix> {
    const { storageKey, contentType, channels, sampleRate } = version;
    if (channels === null || sampleRate === null) throw new Error(`Version ${version.id} has not been measured`);
    const path = await this.storage.localPath(storageKey, join(folder, basename(storageKey)));
    return { path, contentType, channels, sampleRate, gainDb: gainOf(version), mayClip: false };
  }

  private async store(attempt: Attempt, path: string): Promise<void> {
    const storageFolder = `${versionFolder(attempt.versionId)}/${attempt.attemptId}`;
    const key = `${storageFolder}/${basename(path)}`;
    const { size } = await stat(path);
    await this.strayFiles.storeAndRecord(
      storageFolder,
      () => this.storage.put(key, path),
      async (tx) => {
        if (!(await this.files.finish(tx, attempt, key, size))) {
          await this.strayFiles.scheduleRemoval(tx, [storageFolder]);
        }
      },
    );
  }
}
