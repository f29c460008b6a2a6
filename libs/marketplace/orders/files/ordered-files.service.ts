import { Injectable } from '@nestjs/common';
import { type Deliverables, DeliveryFilesService } from '#libs/catalog/delivery';
import { originalOf } from '#libs/catalog/playback';
import { attachmentFile } from '#libs/catalog/uploads';
import { formatsAmong, type Offer, type ProductFile } from '#libs/marketplace/products';
import { Problem } from '#libs/platform/http';
import type { OrderChange } from '../order-change.js';
import type { OrderItem } from '../order-item.entity.js';
import { OrderedFilesRepository } from './ordered-files.repository.js';

function versionsBoughtBy({ productId, trackVersionId }: OrderItem, offers: Offer[]): string[] {
  const parts = offers.find(({ id }) => id === productId)?.releaseTracks ?? [];
  return parts.length > 0 ? parts.map((part) => part.trackVersionId) : [trackVersionId];
}

/** The stored files behind an order item. Whether the caller may have them is for the licence to say. */
@Injectable()
export class OrderedFilesService {
  constructor(
    private readonly repository: OrderedFilesRepository,
    private readonly deliveryFiles: DeliveryFilesService,
  ) {}

  /** Fixes a new order's stems, and has its MP3 and FLAC files made. An order of originals costs no statement. */
  async secure({ tx, items: ordered }: OrderChange, offers: Offer[]): Promise<void> {
    const items = ordered.map((item) => ({ ...item, versionIds: versionsBoughtBy(item, offers) }));
    for (const { id, productId, versionIds } of items.filter(({ files }) => files.includes('stems'))) {
      const served = await this.repository.insertStems(tx, id, versionIds);
      if (versionIds.every((versionId) => served.has(versionId))) continue;
      // Its stems were deleted a moment after the offer was read.
      throw new Problem(404, 'not_found', `Product ${productId} is not on sale. Leave it out.`);
    }
    const keys = items.flatMap(({ files, versionIds }) =>
      formatsAmong(files).flatMap((format) => versionIds.map((versionId) => ({ versionId, format }))),
    );
    await this.deliveryFiles.order(tx, keys);
  }

  /** In the order of `versionIds`: one file for each, or for `stems` one or more. Call it outside a transaction. */
  async find(orderItemId: string, versionIds: string[], file: ProductFile): Promise<Deliverables> {
    if (file === 'mp3' || file === 'flac') return this.deliveryFiles.find(versionIds, file);
    if (file === 'stems') {
      return { status: 'ready', files: (await this.repository.findStems(orderItemId, versionIds)).map(attachmentFile) };
    }
    const versions = await this.repository.findVersions(versionIds);
    versions.sort((a, b) => versionIds.indexOf(a.id) - versionIds.indexOf(b.id));
    return { status: 'ready', files: versions.map(originalOf) };
  }
}
