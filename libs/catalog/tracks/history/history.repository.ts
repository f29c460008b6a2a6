import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, type QueryDeepPartialEntity, Repository } from 'typeorm';
import { raw, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { TrackChange } from './track-change.entity.js';

type NewChange = Omit<TrackChange, 'number' | 'actor' | 'createdAt'>;

const NEWEST_FIRST = new Keyset<TrackChange>('DESC', [
  { column: raw('c.number'), type: 'bigint', of: (change) => change.number },
]);

@Injectable()
export class HistoryRepository {
  constructor(@InjectRepository(TrackChange) private readonly changes: Repository<TrackChange>) {}

  /** The track must be locked. */
  async append(tx: Transaction, change: NewChange): Promise<void> {
    const changes = tx.getRepository(TrackChange);
    const last = await changes.maximum('number', { trackId: change.trackId });
    await changes.insert({
      // TypeORM's type for values rejects the `unknown` inside the JSON column.
      ...(change as QueryDeepPartialEntity<TrackChange>),
      number: (last ?? 0) + 1,
      // now() is the start of the transaction, which may be earlier than the change that held the lock before.
      createdAt: () => 'clock_timestamp()',
    });
  }

  list(trackId: string, query: PageQuery): Promise<Page<TrackChange>> {
    const changes = this.changes
      .createQueryBuilder('c')
      .leftJoin('c.actor', 'actor')
      .addSelect(['actor.id', 'actor.username', 'actor.settings', 'actor.suspendedAt'])
      .where({ trackId });
    return NEWEST_FIRST.paginate(changes, query);
  }

  async deleteByTracks(tx: Transaction, trackIds: string[]): Promise<void> {
    await tx.getRepository(TrackChange).delete({ trackId: Any(trackIds) });
  }
}
