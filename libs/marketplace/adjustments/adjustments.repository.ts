import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { User } from '#libs/accounts/users';
import { SellerTransfer } from '#libs/marketplace/payouts';
import { Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery, type Period } from '#libs/platform/http';
import { Adjustment } from './adjustment.entity.js';

export type NewAdjustment = Omit<Adjustment, 'createdAt'>;

export type AdjustmentRecord = Adjustment & { reversal: Adjustment | null; transfer: SellerTransfer | null };

type Filters = Period & Partial<Pick<Adjustment, 'type' | 'sellerId'>>;

const keyset = Keyset.newestFirst('a');

function records(executor: Executor): SelectQueryBuilder<AdjustmentRecord> {
  return executor
    .getRepository<AdjustmentRecord>(Adjustment)
    .createQueryBuilder('a')
    .leftJoinAndMapOne('a.reversal', Adjustment, 'r', 'r.reversesId = a.id')
    .leftJoinAndMapOne('a.transfer', SellerTransfer, 't', 't.id = a.id');
}

@Injectable()
export class AdjustmentsRepository {
  constructor(private readonly database: Database) {}

  /** One adjustment is booked at a time, so that each sees the one before. Nothing else takes this lock. */
  async lockAll(tx: Transaction): Promise<void> {
    await tx.execute(sql`SELECT pg_advisory_xact_lock(hashtextextended('veza adjustments', 0))`);
  }

  /** Holds off the deletion of the account. Take it before the seller's account, as a deletion does. */
  lockUser(tx: Transaction, id: string): Promise<User | null> {
    return tx.getRepository(User).findOne({ where: { id }, lock: { mode: 'pessimistic_read' } });
  }

  async insert(tx: Transaction, adjustment: NewAdjustment): Promise<void> {
    await tx.getRepository(Adjustment).insert({ ...adjustment });
  }

  find(id: string, executor: Executor = this.database): Promise<AdjustmentRecord | null> {
    return records(executor).where({ id }).getOne();
  }

  /** One of the same type, seller and sum from the last day, which has not been undone. */
  findTwin(tx: Transaction, { type, sellerId, currency, amount }: NewAdjustment): Promise<Adjustment | null> {
    return records(tx)
      .where({ type, currency, amount, ...(sellerId && { sellerId }) })
      .andWhere(`a.createdAt > now() - interval '1 day' AND r.id IS NULL`)
      .getOne();
  }

  list(filters: Filters, query: PageQuery, executor: Executor = this.database): Promise<Page<AdjustmentRecord>> {
    const { type, sellerId, from, to } = filters;
    const builder = records(executor);
    if (type) builder.andWhere({ type });
    if (sellerId) builder.andWhere({ sellerId });
    if (from) builder.andWhere('a.createdAt >= :from', { from });
    if (to) builder.andWhere('a.createdAt < :to', { to });
    return keyset.paginate(builder, query);
  }
}
