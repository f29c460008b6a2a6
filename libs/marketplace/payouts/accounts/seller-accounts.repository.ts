import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Not, type Repository } from 'typeorm';
import { User } from '#libs/accounts/users';
import { columnsOf, Database, type Executor, sql, type Sql, type Transaction } from '#libs/platform/database';
import { SellerAccount } from './seller-account.entity.js';

const COLUMNS = columnsOf(SellerAccount);

@Injectable()
export class SellerAccountsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(SellerAccount) private readonly accounts: Repository<SellerAccount>,
  ) {}

  find(sellerId: string, executor: Executor = this.database): Promise<SellerAccount | null> {
    return executor.getRepository(SellerAccount).findOneBy({ sellerId });
  }

  findByStripeId(stripeAccountId: string): Promise<SellerAccount | null> {
    return this.accounts.findOneBy({ stripeAccountId });
  }

  /** Creates a missing row first. Without one to lock, a transfer could start waiting just as its seller gets ready. */
  async lock(tx: Transaction, sellerId: string): Promise<SellerAccount> {
    const accounts = tx.getRepository(SellerAccount);
    await accounts.createQueryBuilder().insert().values({ sellerId }).orIgnore().updateEntity(false).execute();
    return accounts.findOneOrFail({ where: { sellerId }, lock: { mode: 'pessimistic_write' } });
  }

  async update(tx: Transaction, sellerId: string, changes: Partial<SellerAccount>): Promise<void> {
    await tx.getRepository(SellerAccount).update({ sellerId }, changes);
  }

  userExists(tx: Transaction, id: string): Promise<boolean> {
    return tx.getRepository(User).existsBy({ id });
  }

  wasDemoted(id: string): Promise<boolean> {
    return this.database.getRepository(User).existsBy({ id, demotedAt: Not(IsNull()) });
  }

  isSellerDeleted(tx: Transaction, sellerId: string): Promise<boolean> {
    return tx.getRepository(User).existsBy({ id: sellerId, deletedAt: Not(IsNull()) });
  }

  claimDue(nextCheck: Sql, limit: number): Promise<SellerAccount[]> {
    return this.database.query<SellerAccount>(sql`
      UPDATE seller_accounts SET checks = checks + 1, next_check_at = ${nextCheck}
      WHERE seller_id = ANY(ARRAY(
        SELECT seller_id FROM seller_accounts WHERE next_check_at <= now() LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING ${COLUMNS}`);
  }
}
