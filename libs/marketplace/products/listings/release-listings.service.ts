import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { type ReleaseListChange, ReleasesRepository, ReleaseWriter } from '#libs/catalog/releases';
import { takenDown, type TrackRow } from '#libs/catalog/tracks';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { ProductHooks } from '../product-hooks.js';
import { ProductsRepository } from '../products.repository.js';
import { ListingsRepository } from './listings.repository.js';
import { ListingsService } from './listings.service.js';

/** Keeps the products of a release in step with its track list. */
@Injectable()
export class ReleaseListingsService implements OnModuleInit {
  constructor(
    private readonly releases: ReleasesRepository,
    private readonly releaseWriter: ReleaseWriter,
    private readonly repository: ListingsRepository,
    private readonly listings: ListingsService,
    private readonly products: ProductsRepository,
    private readonly hooks: ProductHooks,
  ) {}

  onModuleInit(): void {
    this.releaseWriter.onListChange((tx, change) => this.followRelease(tx, change));
    this.releaseWriter.onListChange((tx, change) => this.removeIfDeletedByAdmin(tx, change));
  }

  /** Locks a release that the caller wants to sell. Returns its tracks, the first of which is not taken down. */
  async lockToList(tx: Transaction, caller: Caller, releaseId: string): Promise<[TrackRow, ...TrackRow[]]> {
    const { ownerId } = await this.releases.lockWithAccount(tx, releaseId, caller);
    if (ownerId !== caller.id) throw Problem.forbidden('Only the owner of a release may sell it.');
    const tracks = await this.lockTracks(tx, ownerId, releaseId);
    if (tracks.length === 0) throw new Problem(409, 'release_empty', 'The release has no tracks. Add one first.');
    const first = tracks.find(({ takenDownAt }) => !takenDownAt);
    if (!first) throw takenDown();
    return [first, ...tracks.filter((track) => track !== first)];
  }

  async lockTracks(tx: Transaction, sellerId: string, releaseId: string): Promise<TrackRow[]> {
    await this.repository.lockSellers(tx, [sellerId]);
    return this.repository.lockTracks(tx, await this.repository.findTrackIds(tx, [releaseId]));
  }

  /** Call it in the transaction that deletes the tracks, takes them down or restores them. */
  async followTracks(tx: Transaction, trackIds: string[], actorId: string | null = null): Promise<void> {
    const releaseIds = await this.repository.findReleasesOnSale(tx, trackIds);
    if (releaseIds.length === 0) return;
    const emptied = await this.repository.pointAtFirstTracks(tx, releaseIds);
    await this.listings.withdraw(tx, { releaseIds: emptied, cause: 'track_deleted', actorId });
  }

  private async followRelease(tx: Transaction, { release, isDeleted, actorId }: ReleaseListChange): Promise<void> {
    // None can be listed meanwhile, since the release is locked.
    if ((await this.repository.findProducts(tx, [release.id])).length === 0) return;
    await this.repository.lockSellers(tx, [release.ownerId]);
    const listedIds = await this.repository.findTrackIds(tx, [release.id]);
    const tracks = await this.repository.lockTracks(tx, [...new Set([...listedIds, ...release.trackIds])]);
    const products = await this.repository.findProducts(tx, [release.id]);
    if (products.length === 0) return;
    const added = tracks.filter(({ id }) => !release.trackIds.includes(id));
    await this.listings.assertNotSoldExclusively(tx, added);
    const emptied = await this.repository.pointAtFirstTracks(tx, [release.id]);
    const cause = isDeleted ? 'release_deleted' : 'release_emptied';
    await this.listings.withdraw(tx, { releaseIds: emptied, cause, actorId });
    await this.listings.refreshOnSale(tx, tracks, actorId);
  }

  /** Also the products that the seller has withdrawn before, whose open orders would otherwise stay payable. */
  private async removeIfDeletedByAdmin(
    tx: Transaction,
    { release, isDeleted, actorId }: ReleaseListChange,
  ): Promise<void> {
    if (!isDeleted || actorId === release.ownerId) return;
    if (!(await this.products.markRemoved(tx, { releaseId: release.id }, actorId))) return;
    for (const hook of this.hooks.onRemoved) await hook(tx);
  }
}
