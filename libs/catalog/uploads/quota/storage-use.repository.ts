import { Injectable } from '@nestjs/common';
import { type Executor, sql, type Transaction } from '#libs/platform/database';

export interface StorageUse {
  storedBytes: number;
  reservedBytes: number;
}

@Injectable()
export class StorageUseRepository {
  /** One statement, so that an upload that finishes meanwhile is counted exactly once. */
  async find(executor: Executor, userId: string): Promise<StorageUse> {
    const [use = { storedBytes: 0, reservedBytes: 0 }] = await executor.query<StorageUse>(sql`
      SELECT
        (SELECT coalesce(sum(v.size_bytes), 0)::bigint FROM tracks t JOIN track_versions v ON v.track_id = t.id
         WHERE t.owner_id = ${userId} AND t.deleted_at IS NULL)
        + (SELECT coalesce(sum(a.size_bytes), 0)::bigint FROM tracks t JOIN track_attachments a ON a.track_id = t.id
           WHERE t.owner_id = ${userId} AND t.deleted_at IS NULL AND a.deleted_at IS NULL) AS stored_bytes,
        (SELECT coalesce(sum(size_bytes), 0)::bigint FROM resumable_uploads
         WHERE owner_id = ${userId} AND track_id IS NULL AND expires_at > now()) AS reserved_bytes`);
    return use;
  }

  /** Not the user's row, on which concurrent uploads already hold shared locks that they could not upgrade. */
  async lock(tx: Transaction, userId: string): Promise<void> {
    await tx.execute(sql`SELECT pg_advisory_xact_lock(hashtextextended(${`storage quota ${userId}`}, 0))`);
  }
}
