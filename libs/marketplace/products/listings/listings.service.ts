import { Injectable } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import { type TrackRow, TrackWriter } from '#libs/catalog/tracks';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { ProductHooks } from '../product-hooks.js';
import { ListingsRepository } from './listings.repository.js';

interface Withdrawal {
  trackIds?: string[];
  releaseIds?: string[];
  cause: 'sold_exclusively' | 'track_deleted' | 'release_emptied' | 'release_deleted';
  actorId: string | null;
}

export interface SellersTrack {
  sellerId: string;
  trackId: string;
}

/** Puts tracks on sale and takes them off, as their products and releases change. */
@Injectable()
export class ListingsService {
  constructor(
    private readonly listings: ListingsRepository,
    private readonly trackWriter: TrackWriter,
    private readonly audit: AuditService,
    private readonly hooks: ProductHooks,
  ) {}

  /** Until the transaction ends, nobody else reserves or buys a track of these sellers exclusively. */
  lockSellers(tx: Transaction, sellerIds: string[]): Promise<void> {
    return this.listings.lockSellers(tx, sellerIds);
  }

  /** Takes every lock that `withdrawSold` needs, and returns the locked tracks. It must precede the payouts' locks. */
  async lockForExclusiveSale(tx: Transaction, sold: SellersTrack[]): Promise<TrackRow[]> {
    const trackIds = sold.map(({ trackId }) => trackId);
    const sellerIds = sold.map(({ sellerId }) => sellerId);
    await this.listings.lockSellers(tx, sellerIds);
    const others = await this.listings.findTrackIds(tx, await this.listings.findReleasesOnSale(tx, trackIds));
    return this.listings.lockTracks(tx, [...new Set([...trackIds, ...others])]);
  }

  /** Withdraws every offer of tracks whose exclusive licence has just begun, and has their unpaid orders cancelled. */
  async withdrawSold(tx: Transaction, sold: SellersTrack[]): Promise<void> {
    const tracks = await this.lockForExclusiveSale(tx, sold);
    const trackIds = tracks.map(({ id }) => id).filter((id) => sold.some(({ trackId }) => trackId === id));
    const releaseIds = await this.listings.findReleasesOnSale(tx, trackIds);
    await this.withdraw(tx, { trackIds, releaseIds, cause: 'sold_exclusively', actorId: null });
    const changed = await this.refreshOnSale(tx, tracks, null);
    for (const id of new Set([...trackIds, ...changed.map((track) => track.id)]))
      await this.trackWriter.keepLinksLimited(tx, id);
    for (const { id, onSale, publicPlayback } of changed) {
      // Off sale, `auto` would play the whole track to everyone, which its seller has not asked for.
      if (onSale && publicPlayback === 'auto')
        await this.trackWriter.update(tx, id, { public_playback: 'preview' }, null);
    }
    for (const hook of this.hooks.onRemoved) await hook(tx);
  }

  /** The tracks must be locked. */
  async assertNotSoldExclusively(tx: Transaction, tracks: TrackRow[]): Promise<void> {
    const ids = tracks.map(({ id }) => id);
    const [sold] = await this.listings.findSoldExclusively(tx, ids);
    if (!sold) return;
    const detail = `A buyer holds the exclusive licence of track ${sold}. It can be sold again only after a whole refund.`;
    throw new Problem(409, 'sold_exclusively', detail);
  }

  /** Sets `onSale` of locked tracks from their products. Returns those that it changed, as they were. */
  async refreshOnSale(tx: Transaction, tracks: TrackRow[], actorId: string | null): Promise<TrackRow[]> {
    const ids = tracks.map(({ id }) => id);
    const onSale = await this.listings.findOnSale(tx, ids);
    const changed = tracks.filter((track) => track.onSale !== onSale.includes(track.id));
    // Each change locks its track's MP3 and FLAC files, which the order of a release takes in this sequence.
    changed.sort((a, b) => (a.id < b.id ? -1 : 1));
    for (const track of changed) await this.trackWriter.setOnSale(tx, track, !track.onSale, actorId);
    return changed;
  }

  async withdraw(tx: Transaction, { trackIds = [], releaseIds = [], cause, actorId }: Withdrawal): Promise<void> {
    for (const resourceId of await this.listings.withdraw(tx, trackIds, releaseIds)) {
      const entry = { actorId, resourceType: 'product', resourceId, details: { cause } };
      await this.audit.record(tx, { ...entry, action: 'product.withdrawn' });
    }
  }
}
