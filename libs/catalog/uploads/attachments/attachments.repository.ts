import { Injectable } from '@nestjs/common';
import { Any, IsNull } from 'typeorm';
import { Track } from '#libs/catalog/tracks';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { TrackAttachment } from './track-attachment.entity.js';

const NEWEST_FIRST = Keyset.newestFirst('a');
const LIVE = { deletedAt: IsNull() };

@Injectable()
export class AttachmentsRepository {
  constructor(private readonly database: Database) {}

  find(trackId: string, id: string): Promise<TrackAttachment | null> {
    return this.database.getRepository(TrackAttachment).findOneBy({ id, trackId, ...LIVE });
  }

  list(trackId: string, query: PageQuery): Promise<Page<TrackAttachment>> {
    const attachments = this.database.getRepository(TrackAttachment).createQueryBuilder('a');
    return NEWEST_FIRST.paginate(attachments.where({ trackId, ...LIVE }), query);
  }

  count(executor: Executor, trackId: string): Promise<number> {
    return executor.getRepository(TrackAttachment).countBy({ trackId, ...LIVE });
  }

  findByOwner(executor: Executor, ownerId: string): Promise<TrackAttachment[]> {
    return executor
      .getRepository(TrackAttachment)
      .createQueryBuilder('a')
      .innerJoin(Track, 't', 't.id = a.trackId AND t.ownerId = :ownerId AND t.deletedAt IS NULL', { ownerId })
      .where(LIVE)
      .orderBy('a.createdAt')
      .addOrderBy('a.id')
      .getMany();
  }

  async insert(tx: Transaction, values: Omit<TrackAttachment, 'createdAt' | 'deletedAt'>): Promise<TrackAttachment> {
    const attachments = tx.getRepository(TrackAttachment);
    const attachment = attachments.create(values);
    // TypeORM fills in `createdAt` from the inserted row.
    await attachments.insert(attachment);
    return attachment;
  }

  /** Waits for any order that is being placed for them. */
  lock(tx: Transaction, trackIds: string[], id?: string): Promise<TrackAttachment[]> {
    return tx.getRepository(TrackAttachment).find({
      where: { trackId: Any(trackIds), ...LIVE, ...(id && { id }) },
      order: { id: 'ASC' },
      lock: { mode: 'pessimistic_write' },
    });
  }

  async markDeleted(tx: Transaction, ids: string[]): Promise<void> {
    await tx.getRepository(TrackAttachment).update({ id: Any(ids) }, { deletedAt: () => 'now()' });
  }

  async delete(tx: Transaction, ids: string[]): Promise<void> {
    await tx.getRepository(TrackAttachment).delete({ id: Any(ids) });
  }
}
