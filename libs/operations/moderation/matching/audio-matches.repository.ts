import { Injectable } from '@nestjs/common';
import { sql, type Transaction } from '#libs/platform/database';

/** The earliest matches say who had the audio first, and a file that many have uploaded must not flood the queue. */
const MAX_MATCHES = 3;
const MAX_COPIES = 100;

/** Compares audio versions by the SHA-256 of their original file. */
@Injectable()
export class AudioMatchesRepository {
  /** Whether the version has the bytes of any version of a track that is taken down. */
  async isTakenDown(tx: Transaction, trackId: string, version: number): Promise<boolean> {
    const found = await tx.query<{ id: string }>(sql`
      SELECT t.id FROM track_versions own
      JOIN track_versions v ON v.sha256 = own.sha256 JOIN tracks t ON t.id = v.track_id
      WHERE own.track_id = ${trackId} AND own.number = ${version} AND t.taken_down_at IS NOT NULL LIMIT 1`);
    return found.length > 0;
  }

  /** The tracks of other accounts, deleted ones too, that share bytes with any version of this one. */
  async findOthersTracks(tx: Transaction, trackId: string, ownerId: string): Promise<string[]> {
    const found = await tx.query<{ id: string }>(sql`
      SELECT t.id FROM track_versions own
      JOIN track_versions v ON v.sha256 = own.sha256 JOIN tracks t ON t.id = v.track_id
      WHERE own.track_id = ${trackId} AND t.owner_id <> ${ownerId}
      GROUP BY t.id ORDER BY max(own.number) DESC, min(v.created_at), t.id LIMIT ${MAX_MATCHES}`);
    return found.map(({ id }) => id);
  }

  /** The owner's tracks that share bytes with this one, and are neither deleted nor taken down. */
  findOwnCopies(tx: Transaction, trackId: string, ownerId: string): Promise<{ id: string; title: string }[]> {
    return tx.query<{ id: string; title: string }>(sql`
      SELECT DISTINCT t.id, t.title FROM track_versions own
      JOIN track_versions v ON v.sha256 = own.sha256 JOIN tracks t ON t.id = v.track_id
      WHERE own.track_id = ${trackId} AND t.owner_id = ${ownerId} AND t.deleted_at IS NULL AND t.taken_down_at IS NULL
      LIMIT ${MAX_COPIES}`);
  }
}
