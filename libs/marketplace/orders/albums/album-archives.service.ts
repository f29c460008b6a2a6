import { Injectable } from '@nestjs/common';
import { requireReady } from '#libs/catalog/delivery';
import { releaseCoverPath } from '#libs/catalog/releases';
import { takenDown } from '#libs/catalog/tracks';
import type { ProductFile } from '#libs/marketplace/products';
import { Database } from '#libs/platform/database';
import { pictureFile, PicturesRepository } from '#libs/platform/pictures';
import { extensionOf, type ZippedFile } from '#libs/platform/storage';
import { OrderedFilesService } from '../files/ordered-files.service.js';
import type { BoughtTrack } from './item-tracks.sql.js';

interface BoughtRelease {
  orderItemId: string;
  releaseId: string;
  tracks: BoughtTrack[];
}

/** Says what the ZIP of a bought release holds. */
@Injectable()
export class AlbumArchivesService {
  constructor(
    private readonly database: Database,
    private readonly orderedFiles: OrderedFilesService,
    private readonly pictures: PicturesRepository,
  ) {}

  /** A track that is taken down is left out, and the others keep their numbers. */
  async contentsOf({ orderItemId, releaseId, tracks }: BoughtRelease, file: ProductFile): Promise<ZippedFile[]> {
    const standing = tracks.filter(({ isTakenDown }) => !isTakenDown);
    if (standing.length === 0) throw takenDown();
    const versionIds = standing.map(({ trackVersionId }) => trackVersionId);
    const found = requireReady(await this.orderedFiles.find(orderItemId, versionIds, file));
    const digits = Math.max(String(tracks.length).length, 2);
    const files = standing.flatMap(({ trackId, position, title }) => {
      const name = `${String(position + 1).padStart(digits, '0')} ${title}`;
      return found
        .filter((each) => each.trackId === trackId)
        .map(({ key, size, filename }) =>
          file === 'stems'
            ? { key, size, folder: name, filename }
            : { key, size, filename: name + (extensionOf(key) || extensionOf(filename)) },
        );
    });
    return [...files, ...(await this.findCover(releaseId, standing))];
  }

  /** The one that the release's page shows: its own, or else the first of its tracks'. */
  private async findCover(releaseId: string, tracks: BoughtTrack[]): Promise<ZippedFile[]> {
    const trackCoverId = tracks.find(({ coverId }) => coverId)?.coverId;
    const picture =
      (await this.pictures.findByPath(this.database, releaseCoverPath(releaseId))) ??
      (trackCoverId ? await this.pictures.find(trackCoverId) : null);
    if (!picture) return [];
    const { key, size, contentType } = pictureFile(picture);
    return [{ key, size, filename: `cover.${contentType.replace('image/', '').replace('jpeg', 'jpg')}` }];
  }
}
