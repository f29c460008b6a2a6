import { Injectable } from '@nestjs/common';
import { sql, type Transaction } from '#libs/platform/database';

@Injectable()
export class AudioVersionsRepository {
  /** Claims a failed version for another run. Returns its id, or undefined unless it had failed. */
  async reopenFailed(tx: Transaction, trackId: string, number: number): Promise<string | undefined> {
    const [version] = await tx.query<{ id: string }>(sql`
      UPDATE track_versions SET status = 'processing', failure_reason = NULL
      WHERE track_id = ${trackId} AND number = ${number} AND status = 'failed'
      RETURNING id`);
    return version?.id;
  }

  /** Returns the version ids of those of the tracks that are deleted. */
  async findIdsOfDeletedTracks(tx: Transaction, trackIds: string[]): Promise<string[]> {
    const versions = await tx.query<{ id: string }>(sql`
      SELECT v.id FROM tracks t JOIN track_versions v ON v.track_id = t.id
      WHERE t.id = ANY(${trackIds}::uuid[]) AND t.deleted_at IS NOT NULL`);
    return versions.map(({ id }) => id);
  }
}
