import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, IsNull, Not, Or, Raw, Repository } from 'typeorm';
import { hashToken } from '#libs/platform/config';
import { Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { Track } from '../track.entity.js';
import { TrackShare } from './track-share.entity.js';

const NEWEST_FIRST = Keyset.newestFirst('s');
const IN_THE_FUTURE = Raw((column) => `${column} > now()`);

@Injectable()
export class SharesRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(TrackShare) private readonly shares: Repository<TrackShare>,
  ) {}

  findById(id: string): Promise<TrackShare | null> {
    return this.shares.findOneBy({ id });
  }

  /** Returns null once the link is revoked or has expired. */
  findByToken(token: string): Promise<TrackShare | null> {
    return this.shares.findOneBy({ tokenHash: hashToken(token), expiresAt: Or(IsNull(), IN_THE_FUTURE) });
  }

  findByOwner(executor: Executor, ownerId: string): Promise<TrackShare[]> {
    return executor
      .getRepository(TrackShare)
      .createQueryBuilder('s')
      .innerJoin(Track, 't', 't.id = s.trackId')
      .where('t.ownerId = :ownerId', { ownerId })
      .orderBy('s.createdAt')
      .addOrderBy('s.id')
      .getMany();
  }

  /** The numbers of the versions to which a link that still works is pinned. */
  async findPinnedVersions(tx: Transaction, trackId: string): Promise<number[]> {
    const shares = await tx.getRepository(TrackShare).find({
      select: { version: true },
      where: { trackId, version: Not(IsNull()), expiresAt: Or(IsNull(), IN_THE_FUTURE) },
    });
    return shares.flatMap(({ version }) => version ?? []);
  }

  list(trackId: string, query: PageQuery): Promise<Page<TrackShare>> {
    return NEWEST_FIRST.paginate(this.shares.createQueryBuilder('s').where({ trackId }), query);
  }

  async insert(tx: Transaction, values: Omit<TrackShare, 'createdAt' | 'predatesSale'>): Promise<TrackShare> {
    const shares = tx.getRepository(TrackShare);
    const share = shares.create(values);
    // TypeORM fills in `createdAt` from the inserted row.
    await shares.insert(share);
    return share;
  }

  /** Returns the deleted link, or null if there is none. */
  async delete(tx: Transaction, id: string): Promise<TrackShare | null> {
    const shares = tx.getRepository(TrackShare);
    const share = await shares.findOne({ where: { id }, lock: { mode: 'pessimistic_write' } });
    if (share) await shares.delete(id);
    return share;
  }

  async markPredatingSale(tx: Transaction, trackId: string): Promise<void> {
    await tx.getRepository(TrackShare).update({ trackId, coversSale: false }, { predatesSale: true });
  }

  async deleteByTracks(tx: Transaction, trackIds: string[]): Promise<void> {
    await tx.getRepository(TrackShare).delete({ trackId: Any(trackIds) });
  }

  /** An expired link stays in its owner's list for 30 days. Returns the number deleted. */
  deleteExpired(limit: number): Promise<number> {
    return this.database.execute(sql`
      DELETE FROM track_shares WHERE id IN (
        SELECT id FROM track_shares WHERE expires_at < now() - interval '30 days' LIMIT ${limit} FOR UPDATE SKIP LOCKED
      )`);
  }
}
