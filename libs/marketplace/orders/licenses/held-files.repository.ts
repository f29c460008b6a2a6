import { Injectable } from '@nestjs/common';
import type { ProductFile } from '#libs/marketplace/products';
import { columnsOf, Database, sql } from '#libs/platform/database';
import { heldTracksSql } from './held-tracks.sql.js';
import { License } from './license.entity.js';

@Injectable()
export class HeldFilesRepository {
  constructor(private readonly database: Database) {}

  /** The user's licence for the newest version of the track that has this file. */
  async find(
    userId: string,
    trackId: string,
    file: ProductFile,
  ): Promise<(License & { versionId: string }) | undefined> {
    const [license] = await this.database.query<License & { versionId: string }>(sql`
      SELECT ${columnsOf(License, 'l')}, v.id AS version_id
      FROM (${heldTracksSql(userId)}) held JOIN licenses l ON l.id = held.license_id
      JOIN track_versions v ON v.id = held.track_version_id
      WHERE held.track_id = ${trackId} AND ${file} = ANY(held.files) ORDER BY v.number DESC LIMIT 1`);
    return license;
  }
}
