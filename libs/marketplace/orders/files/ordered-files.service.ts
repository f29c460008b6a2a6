import { Injectable } from '@nestjs/common';
import { type Deliverables, DeliveryFilesService, originalOf } from '#libs/catalog/delivery';
import { attachmentFile } from '#libs/catalog/uploads';
import { formatsAmong, type ProductFile } from '#libs/marketplace/products';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import type { OrderItem } from '../order-item.entity.js';
import { OrderedFilesRepository } from './ordered-files.repository.js';

/** An order item with the versions that it buys: one, or those of a whole release. */
export type OrderedVersions = Pick<OrderItem, 'id' | 'productId' | 'files'> & { versionIds: string[] };

/** The stored files behind an order item. Whether the caller may have them is for the licence to say. */
@Injectable()
export class OrderedFilesService {
  constructor(
    private readonly repository: OrderedFilesRepository,
    private readonly deliveryFiles: DeliveryFilesService,
  ) {}

  /** Call it in the transaction that inserts the items. It costs nothing for those that buy only the original. */
  async secure(tx: Transaction, items: OrderedVersions[]): Promise<void> {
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
