import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { Track } from '#libs/catalog/tracks';
import { Database, raw, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery, Problem } from '#libs/platform/http';

export type TakedownRow = Track & { takenDownAt: Date; takedownReason: string };

const LATEST_FIRST = new Keyset<Track>('DESC', [
  { column: raw('t.taken_down_at'), type: 'timestamptz', of: (track) => (track as TakedownRow).takenDownAt },
  { column: raw('t.id'), type: 'uuid', of: (track) => track.id },
]);

/** Unlike `TracksRepository`, it also finds deleted tracks, which their buyers can still download. */
@Injectable()
export class TakedownsRepository {
  constructor(private readonly database: Database) {}

  async lock(tx: Transaction, id: string): Promise<Track> {
    const track = await tx.getRepository(Track).findOne({ where: { id }, lock: { mode: 'for_no_key_update' } });
    if (!track) throw Problem.notFound('track');
    return track;
  }

  findTakenDown(id: string, ownerId: string): Promise<Track | null> {
    return this.database.getRepository(Track).findOneBy({ id, ownerId, takenDownAt: Not(IsNull()) });
  }

  async list(query: PageQuery): Promise<Page<TakedownRow>> {
    const tracks = this.database.getRepository(Track).createQueryBuilder('t').where('t.takenDownAt IS NOT NULL');
    return (await LATEST_FIRST.paginate(tracks, query)) as Page<TakedownRow>;
  }

  /** A takedown that already stands keeps its time. */
  async set(tx: Transaction, track: Track, reason: string): Promise<TakedownRow> {
    const takedown = { takenDownAt: track.takenDownAt ?? new Date(), takedownReason: reason };
    await tx.getRepository(Track).update(track.id, takedown);
    return Object.assign(track, takedown);
  }

  async clear(tx: Transaction, id: string): Promise<void> {
    await tx.getRepository(Track).update(id, { takenDownAt: null, takedownReason: null });
  }
}
