import { Injectable } from '@nestjs/common';
import { sql, type Transaction } from '#libs/platform/database';
import type { ProductFile } from './product-files.js';
import { TRACKS_OF_PRODUCT } from './product-files.sql.js';

@Injectable()
export class ProductFilesRepository {
  async findTrackIds(tx: Transaction, productId: string): Promise<string[]> {
    const tracks = await tx.query<{ id: string }>(sql`
      SELECT included.id FROM products p, LATERAL (${TRACKS_OF_PRODUCT}) included
      WHERE p.id = ${productId} ORDER BY included.id`);
    return tracks.map(({ id }) => id);
  }

  /** What the products on sale name, those of the track's releases included. */
  async findOffered(tx: Transaction, trackId: string): Promise<ProductFile[]> {
    const offered = await tx.query<{ file: ProductFile }>(sql`
      SELECT unnest(files) AS file FROM products WHERE track_id = ${trackId} AND withdrawn_at IS NULL
      UNION SELECT unnest(p.files) FROM release_tracks rt JOIN releases r ON r.id = rt.release_id
      JOIN products p ON p.release_id = r.id AND p.seller_id = r.owner_id
      WHERE rt.track_id = ${trackId} AND p.withdrawn_at IS NULL`);
    return offered.map(({ file }) => file);
  }
}
