import { Injectable } from '@nestjs/common';
import { columnsOf, Database, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { TrackChange } from './track-change.entity.js';

export type ChangeRow = TrackChange & { actorUsername: string | null };

const COLUMNS = columnsOf(TrackChange, 'c');
const NEWEST_FIRST = new Keyset<TrackChange>('DESC', [
  { column: raw('c.number'), type: 'bigint', of: (change) => change.number },
]);

@Injectable()
export class HistoryRepository {
  constructor(private readonly database: Database) {}

  /** The track must be locked. */
  async append(tx: Transaction, change: Omit<TrackChange, 'number' | 'createdAt'>): Promise<void> {
    const { trackId, actorId, action, version, changes } = change;
    await tx.run(sql`
      INSERT INTO track_changes (track_id, number, actor_id, action, version, changes, created_at)
      VALUES (${trackId}, (SELECT coalesce(max(number), 0) + 1 FROM track_changes WHERE track_id = ${trackId}),
              ${actorId}, ${action}, ${version}, ${changes}, clock_timestamp())`);
  }

  async list(trackId: string, query: PageQuery): Promise<Page<ChangeRow>> {
    const found = await this.database.rows<ChangeRow>(sql`
      SELECT ${COLUMNS}, u.username AS actor_username FROM track_changes c LEFT JOIN users u ON u.id = c.actor_id
      WHERE c.track_id = ${trackId} AND ${NEWEST_FIRST.after(query)} ${NEWEST_FIRST.orderAndLimit(query)}`);
    return NEWEST_FIRST.page(found, query);
  }
}
