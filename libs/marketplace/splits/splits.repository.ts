import { Injectable } from '@nestjs/common';
import { Not } from 'typeorm';
import { type UserSummary, userSummaryOf } from '#libs/accounts/users';
import { columnsOf, empty, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page } from '#libs/platform/http';
import { SplitShare } from './split-share.entity.js';
import type { SplitsQuery } from './split.dto.js';
import { Split } from './split.entity.js';
import { type Party, type SplitWithParties, TrackSplits } from './track-splits.js';

export type SplitRow = Split & { ownerId: string; trackTitle: string; parties: (Party & { user: UserSummary })[] };

type OwnShare = Pick<SplitRow, 'id' | 'trackId' | 'ownerId' | 'status'> & Omit<Party, 'userId'>;

const SOURCE = sql`splits s JOIN tracks t ON t.id = s.track_id`;

const COLUMNS = sql`${columnsOf(Split, 's')}, t.owner_id, t.title AS track_title,
  (SELECT json_agg(json_build_object('userId', p.user_id, 'shareBps', p.share_bps, 'consent', p.consent,
                                     'user', ${userSummaryOf('p.user_id')}) ORDER BY p.share_bps DESC, p.user_id)
   FROM split_shares p WHERE p.split_id = s.id) AS parties`;

const keyset = new Keyset<Split>('DESC', [
  { column: raw('own.created_at'), type: 'timestamptz', of: (split) => split.createdAt },
  { column: raw('own.split_id'), type: 'uuid', of: (split) => split.id },
]);

@Injectable()
export class SplitsRepository {
  /** Guards the splits of all the owner's tracks. Accounts are locked before it, and several owners by id. */
  async lockOwner(tx: Transaction, ownerId: string): Promise<void> {
    await tx.execute(sql`SELECT pg_advisory_xact_lock(hashtextextended(${`splits:${ownerId}`}, 0))`);
  }

  async findOfTrack(executor: Executor, trackId: string, ownerId: string): Promise<TrackSplits<SplitRow>> {
    const rows = await executor.query<SplitRow>(sql`SELECT ${COLUMNS} FROM ${SOURCE} WHERE s.track_id = ${trackId}`);
    return new TrackSplits(trackId, ownerId, rows);
  }

  /** The proposals that the user has a part in, and the splits that pay them or are of their own tracks. */
  async list(executor: Executor, userId: string, query: SplitsQuery): Promise<Page<SplitRow>> {
    const rows = await executor.query<SplitRow>(sql`
      SELECT ${COLUMNS} FROM ${SOURCE} JOIN split_shares own ON own.split_id = s.id
      WHERE own.user_id = ${userId} AND t.deleted_at IS NULL ${query.status ? sql`AND s.status = ${query.status}` : empty}
        AND (s.status = 'proposed' OR s.status = 'active' AND (own.share_bps > 0 OR t.owner_id = own.user_id))
        AND ${keyset.after(query)} ${keyset.orderAndLimit(query)}`);
    return keyset.page(rows, query);
  }

  /** Every share that is stored of the user, also in proposals that have ended. Sorted by the track's owner. */
  findSharesOf(executor: Executor, userId: string): Promise<OwnShare[]> {
    return executor.query<OwnShare>(sql`
      SELECT s.id, s.track_id, t.owner_id, s.status, own.share_bps, own.consent
      FROM ${SOURCE} JOIN split_shares own ON own.split_id = s.id
      WHERE own.user_id = ${userId} ORDER BY t.owner_id, s.created_at`);
  }

  async isAnyOnHold(tx: Transaction, userIds: string[]): Promise<boolean> {
    const held = await tx.query<{ sellerId: string }>(sql`
      SELECT seller_id FROM seller_accounts WHERE seller_id = ANY(${userIds}::uuid[]) AND held_at IS NOT NULL`);
    return held.length > 0;
  }

  async insert(tx: Transaction, { parties, ...split }: SplitWithParties): Promise<void> {
    await tx.getRepository(Split).insert(split);
    const shares = parties.map((party) => ({ ...party, splitId: split.id, createdAt: split.createdAt }));
    await tx.getRepository(SplitShare).insert(shares);
  }

  async update(tx: Transaction, id: string, changes: Partial<Split>): Promise<void> {
    await tx.getRepository(Split).update({ id }, changes);
  }

  async updateParty(tx: Transaction, splitId: string, { userId, shareBps, consent }: Party): Promise<void> {
    await tx.getRepository(SplitShare).update({ splitId, userId }, { shareBps, consent });
  }

  async deleteOthers(tx: Transaction, { id, trackId }: Split): Promise<void> {
    await tx.getRepository(Split).delete({ trackId, id: Not(id) });
  }

  /** Deletes the splits of the user's own tracks, and the user's rows in all others. */
  async erase(tx: Transaction, userId: string): Promise<void> {
    await tx.execute(sql`DELETE FROM splits s USING tracks t WHERE t.id = s.track_id AND t.owner_id = ${userId}`);
    await tx.getRepository(SplitShare).delete({ userId });
  }
}
