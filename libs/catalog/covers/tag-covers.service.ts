import { buffer } from 'node:stream/consumers';
import { Injectable, Logger } from '@nestjs/common';
import { readCover } from '#libs/catalog/media';
import type { StoredFile, TrackVersion } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import { pictureFile, PicturesService, UnusablePictureError } from '#libs/platform/pictures';
import { Storage } from '#libs/platform/storage';
import { coverPath } from './cover-path.js';
import { CoversRepository } from './covers.repository.js';

/** Rolls the new picture back: another process was first, or the owner has chosen a cover or deleted the track. */
class CoverNotDue extends Error {}

/** Makes the cover of an audio version from the picture in its tags. */
@Injectable()
export class TagCoversService {
  private readonly logger = new Logger(TagCoversService.name);
  private readonly running = new Map<string, Promise<void>>();

  constructor(
    private readonly database: Database,
    private readonly covers: CoversRepository,
    private readonly pictures: PicturesService,
    private readonly storage: Storage,
  ) {}

  /**
   * Idempotent, and records the cover itself, so call it outside a transaction. It reads the tags of the original at
   * `originalPath`; without one it converts the untouched copy that release 1.0.0 stored, if there is one.
   * A picture that cannot be used leaves the version without a cover. Only a fault of the server is thrown.
   */
  create(version: TrackVersion, originalPath?: string): Promise<void> {
    const running =
      this.running.get(version.id) ??
      this.createIfDue(version, originalPath).finally(() => this.running.delete(version.id));
    this.running.set(version.id, running);
    return running;
  }

  /** Nothing refers to these any more. One that is left behind is never served, and goes with its version's folder. */
  async removeUntouchedCopies(keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.storage.remove(key).catch((err: unknown) => this.logger.warn({ err, key }, 'An old cover was left'));
    }
  }

  private async createIfDue(version: TrackVersion, originalPath?: string): Promise<void> {
    const track = version.tagCoverId ? null : await this.covers.findChoice(this.database, version.trackId);
    if (!track?.coverFromTags) return;
    const copy = version.derivedFiles.cover;
    const tagged = originalPath === undefined ? undefined : await readCover(originalPath, version.contentType);
    const read = tagged ? () => Promise.resolve(tagged) : copy && (() => this.read(copy));
    if (!read) return;
    try {
      await this.pictures.save(
        read,
        { ownerId: track.ownerId, path: coverPath(version.trackId) },
        async (tx, picture) => {
          if (!(await this.covers.lockIfTagCoverIsDue(tx, version))) throw new CoverNotDue();
          await this.covers.setTagCover(tx, version.id, { id: picture.id, file: pictureFile(picture) });
        },
      );
    } catch (err) {
      if (err instanceof CoverNotDue) return;
      if (!(err instanceof UnusablePictureError)) throw err;
      this.logger.warn({ err, version_id: version.id }, "The picture in a track's tags cannot be used");
      await this.database.transaction(async (tx) => {
        if (await this.covers.lockIfTagCoverIsDue(tx, version)) await this.covers.setTagCover(tx, version.id);
      });
    }
    if (copy) await this.removeUntouchedCopies([copy.key]);
  }

  private read({ key, size }: StoredFile): Promise<Buffer> {
    return buffer(this.storage.read(key, { start: 0, end: size - 1 }));
  }
}
