import { Injectable } from '@nestjs/common';
import { IsNull, Raw } from 'typeorm';
import type { Transaction } from '#libs/platform/database';
import { Track } from '../track.entity.js';

@Injectable()
export class PublishingRepository {
  /** Locks the track that has been due for longest, among those that nobody else is changing. */
  claimDue(tx: Transaction): Promise<Pick<Track, 'id' | 'takenDownAt'> | null> {
    return tx.getRepository(Track).findOne({
      select: { id: true, takenDownAt: true },
      where: { publishAt: Raw((column) => `${column} <= now()`), deletedAt: IsNull() },
      order: { publishAt: 'ASC' },
      lock: { mode: 'for_no_key_update', onLocked: 'skip_locked' },
    });
  }
}
