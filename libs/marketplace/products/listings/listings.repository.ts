import { Injectable } from '@nestjs/common';
import { Any, IsNull } from 'typeorm';
import { lockAccountAgainstDeletion } from '#libs/accounts/users';
import { JOIN_CURRENT_VERSION, Track, TRACK_COLUMNS, type TrackRow } from '#libs/catalog/tracks';
import { sql, type Transaction } from '#libs/platform/database';
import { exclusiveSalesOf } from '../exclusives.sql.js';
import { Product } from '../product.entity.js';

/** Which tracks are on sale through which products. */
@Injectable()
export class ListingsRepository {
  /**
   * Whoever locks several tracks of a seller, or decides who gets one exclusively, takes this first, so the sequence of
   * the tracks cannot cause a deadlock. The account comes before it, because its deletion locks all its tracks.
   */
  async lockSellers(tx: Transaction, sellerIds: string[]): Promise<void> {
    for (const id of [...new Set(sellerIds)].sort()) {
      await lockAccountAgainstDeletion(tx, id);
      await tx.execute(sql`SELECT pg_advisory_xact_lock(hashtextextended(${`listings:${id}`}, 0))`);
    }
  }

  /** In the order of `ids`, without those that are deleted. Several need `lockSellers` first. */
  async lockTracks(tx: Transaction, ids: string[]): Promise<TrackRow[]> {
    await tx
      .getRepository(Track)
      .find({ select: { id: true }, where: { id: Any(ids) }, lock: { mode: 'for_no_key_update' } });
    return tx.query<TrackRow>(sql`
      SELECT ${TRACK_COLUMNS} FROM unnest(${ids}::uuid[]) WITH ORDINALITY listed (id, position)
      JOIN tracks t ON t.id = listed.id ${JOIN_CURRENT_VERSION} WHERE t.deleted_at IS NULL ORDER BY listed.position`);
  }

  async findTrackIds(tx: Transaction, releaseIds: string[]): Promise<string[]> {
    const rows = await tx.query<{ trackId: string }>(sql`
      SELECT track_id FROM release_tracks WHERE release_id = ANY(${releaseIds}) ORDER BY position`);
    return rows.map(({ trackId }) => trackId);
  }

  /** The releases on sale that list one of the tracks. */
  async findReleasesOnSale(tx: Transaction, trackIds: string[]): Promise<string[]> {
    const rows = await tx.query<{ releaseId: string }>(sql`
      SELECT DISTINCT rt.release_id FROM release_tracks rt JOIN products p ON p.release_id = rt.release_id
      WHERE rt.track_id = ANY(${trackIds}) AND p.withdrawn_at IS NULL`);
    return rows.map(({ releaseId }) => releaseId);
  }

  findProducts(tx: Transaction, releaseIds: string[]): Promise<Product[]> {
    return tx.getRepository(Product).findBy({ releaseId: Any(releaseIds), withdrawnAt: IsNull() });
  }

  /** Those of the tracks that a product sells, alone or on a release. */
  async findOnSale(tx: Transaction, trackIds: string[]): Promise<string[]> {
    const rows = await tx.query<{ trackId: string }>(sql`
      SELECT track_id FROM products WHERE track_id = ANY(${trackIds}) AND release_id IS NULL AND withdrawn_at IS NULL
      UNION SELECT rt.track_id FROM release_tracks rt JOIN products p ON p.release_id = rt.release_id
      WHERE rt.track_id = ANY(${trackIds}) AND p.withdrawn_at IS NULL`);
    return rows.map(({ trackId }) => trackId);
  }

  async findSoldExclusively(tx: Transaction, trackIds: string[]): Promise<string[]> {
    const rows = await tx.query<{ trackId: string }>(exclusiveSalesOf(sql`${trackIds}::uuid[]`));
    return rows.map(({ trackId }) => trackId);
  }

  /** Withdraws the products of the single tracks and those of the releases, and returns their ids. */
  async withdraw(tx: Transaction, trackIds: string[], releaseIds: string[]): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(sql`
      UPDATE products SET withdrawn_at = now()
      WHERE withdrawn_at IS NULL AND ((track_id = ANY(${trackIds}) AND release_id IS NULL) OR release_id = ANY(${releaseIds}))
      RETURNING id`);
    return rows.map(({ id }) => id);
  }

  /**
   * Points the releases' products at their first track that is neither deleted nor, if one is left, taken down.
   * Setting the title renews the words that they are found by. Returns the releases that have no track any more.
   */
  async pointAtFirstTracks(tx: Transaction, releaseIds: string[]): Promise<string[]> {
    // A statement of its own, so that the next one sees what happened to another of the tracks during the wait.
    await tx.getRepository(Product).find({
      select: { id: true },
      where: { releaseId: Any(releaseIds), withdrawnAt: IsNull() },
      order: { id: 'ASC' },
      lock: { mode: 'for_no_key_update' },
    });
    const empty = await tx.query<{ id: string }>(sql`
      WITH firsts AS (
        SELECT listed.id, (
          SELECT t.id FROM release_tracks rt JOIN tracks t ON t.id = rt.track_id
          WHERE rt.release_id = listed.id AND t.deleted_at IS NULL ORDER BY t.taken_down_at IS NOT NULL, rt.position LIMIT 1
        ) AS track_id FROM unnest(${releaseIds}::uuid[]) listed (id)
      ), pointed AS (
        UPDATE products p SET track_id = firsts.track_id, title = p.title FROM firsts
        WHERE p.release_id = firsts.id AND p.withdrawn_at IS NULL AND p.track_id <> firsts.track_id
      )
      SELECT id FROM firsts WHERE track_id IS NULL`);
    return empty.map(({ id }) => id);
  }
}
