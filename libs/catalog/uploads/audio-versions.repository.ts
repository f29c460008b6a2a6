import { Injectable } from '@nestjs/common';
import { sql, type Transaction } from '#libs/platform/database';

@Injectable()
export class AudioVersionsRepository {
  /** Undefined unless the version has failed. */
  reopenFailed(tx: Transaction, trackId: string, number: number): Promise<{ id: string } | undefined> {
    return tx.first(sql`
      UPDATE track_versions SET status = 'processing', failure_reason = NULL
      WHERE track_id = ${trackId} AND number = ${number} AND status = 'failed'
      RETURNING id`);
  }

  async idsOfDeleted(tx: Transaction, trackIds: string[]): Promise<string[]> {
    const versions = await tx.rows<{ id: string }>(sql`
      SELECT v.id FROM tracks t JOIN track_versions v ON v.track_id = t.id
      WHERE t.id = ANY(${trackIds}::uuid[]) AND t.deleted_at IS NOT NULL`);
    return versions.map(({ id }) => id);
  }
}
