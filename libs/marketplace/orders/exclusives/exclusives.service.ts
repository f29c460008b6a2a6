import { Injectable } from '@nestjs/common';
import { ListingsService, OffersRepository } from '#libs/marketplace/products';
import { Settings } from '#libs/platform/config';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import type { OrderChange } from '../order-change.js';
import type { OrderItem } from '../order-item.entity.js';
import { assertNotReserved, tooManyReservations } from './exclusive-errors.js';
import { ExclusivesRepository } from './exclusives.repository.js';

/** An account reserves one track at most this often without paying, within so many times ORDER_EXPIRE_AFTER. */
const MAX_UNPAID = 3;
const WINDOW_IN_EXPIRIES = 24;

const exclusivesOf = (items: OrderItem[]): OrderItem[] => items.filter(({ isExclusive }) => isExclusive);
const isFree = (items: OrderItem[]): boolean => items.every(({ unitAmount }) => unitAmount === 0);

/**
 * Decides who gets a track exclusively, under its seller's lock. An order without an exclusive runs no statement here
 * and takes no lock: a lease that races with an exclusive simply counts as the earlier of the two.
 */
@Injectable()
export class ExclusivesService {
  constructor(
    private readonly settings: Settings,
    private readonly offers: OffersRepository,
    private readonly listings: ListingsService,
    private readonly exclusives: ExclusivesRepository,
  ) {}

  /** Throws unless the items' tracks are free. The order that the transaction then inserts is their reservation. */
  async reserve(tx: Transaction, buyerId: string, allItems: OrderItem[]): Promise<void> {
    const items = exclusivesOf(allItems);
    if (items.length === 0) return;
    const [sellerIds, productIds] = [items.map(({ sellerId }) => sellerId), items.map(({ productId }) => productId)];
    // A free order is sold in this transaction. Like a seller's edit, it must lock the tracks before their files.
    await (isFree(allItems) ? this.listings.lockForExclusiveSale(tx, items) : this.listings.lockSellers(tx, sellerIds));
    // Read again, since a rival may have reserved or bought the track during the wait.
    const offers = await this.offers.find(tx, productIds);
    for (const { productId } of items) {
      const offer = offers.find(({ id }) => id === productId);
      if (!offer) throw new Problem(404, 'not_found', `Product ${productId} is not on sale. Leave it out.`);
      assertNotReserved(offer, buyerId);
    }
    await this.assertAllowed(tx, buyerId, allItems);
  }

  /** What `reserve` demands beyond free tracks. It takes no lock, so a quote runs it too. */
  async assertAllowed(tx: Transaction, buyerId: string, allItems: OrderItem[]): Promise<void> {
    const items = exclusivesOf(allItems);
    if (new Set(items.map(({ trackId }) => trackId)).size < items.length) {
      throw Problem.invalid({ field: 'items', message: 'must name at most one exclusive licence of a track' });
    }
    // An order that is paid at once keeps nobody waiting.
    if (!isFree(allItems)) for (const item of items) await this.assertWithinLimit(tx, buyerId, item);
  }

  /** Call it before the order's licences are granted or restored: after its discounts' locks, before its payouts'. */
  async lock({ tx, items }: OrderChange): Promise<void> {
    const exclusives = exclusivesOf(items);
    if (exclusives.length > 0) await this.listings.lockForExclusiveSale(tx, exclusives);
  }

  /** Whether the item's exclusive licence, which a chargeback has ended, has gone to another order since. */
  async isTaken({ tx }: OrderChange, item: OrderItem): Promise<boolean> {
    return item.isExclusive && (await this.exclusives.isTaken(tx, item));
  }

  /** `licensed` are the items whose licences have just begun. */
  async withdrawOffers({ tx }: OrderChange, licensed: OrderItem[]): Promise<void> {
    const exclusives = exclusivesOf(licensed);
    if (exclusives.length > 0) await this.listings.withdrawSold(tx, exclusives);
  }

  private async assertWithinLimit(tx: Transaction, buyerId: string, { trackId, productId }: OrderItem): Promise<void> {
    const window = WINDOW_IN_EXPIRIES * this.settings.ORDER_EXPIRE_AFTER;
    const unpaid = await this.exclusives.findUnpaidSince(tx, buyerId, trackId, new Date(Date.now() - window));
    const oldest = unpaid[MAX_UNPAID - 1];
    if (oldest) throw tooManyReservations(productId, new Date(oldest.getTime() + window));
  }
}
