import { Injectable } from '@nestjs/common';
import { Any } from 'typeorm';
import type { Offer } from '#libs/marketplace/products';
import type { Executor } from '#libs/platform/database';
import type { OrderChange } from '../order-change.js';
import { OrderItemTrack } from './order-item-track.entity.js';

@Injectable()
export class OrderItemTracksRepository {
  /** Freezes the track lists of a new order's releases. An order without one costs no statement. */
  async insert({ tx, order, items }: OrderChange, offers: Offer[]): Promise<void> {
    for (const item of items) {
      const tracks = offers.find(({ id }) => id === item.productId)?.releaseTracks ?? [];
      const rows = tracks.map((track, position) => ({
        ...track,
        position,
        orderItemId: item.id,
        buyerId: order.buyerId,
      }));
      if (rows.length > 0) await tx.getRepository(OrderItemTrack).insert(rows);
    }
  }

  /** In the order of each release. */
  findByItems(executor: Executor, itemIds: string[]): Promise<OrderItemTrack[]> {
    return executor
      .getRepository(OrderItemTrack)
      .find({ where: { orderItemId: Any(itemIds) }, order: { orderItemId: 'ASC', position: 'ASC' } });
  }
}
