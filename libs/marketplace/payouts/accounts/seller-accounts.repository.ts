import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Not, type Repository } from 'typeorm';
import { User } from '#libs/accounts/users';
import { hasShare } from '#libs/marketplace/splits';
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

  /** Whether a user who is no creator has been one, has or is offered a share, or has been paid one. */
  async canBeOwed(id: string): Promise<boolean> {
    const [user] = await this.database.query<{ canBeOwed: boolean }>(sql`
      SELECT demoted_at IS NOT NULL OR EXISTS (SELECT FROM seller_balances WHERE seller_id = ${id}) OR ${hasShare(id)}
        AS can_be_owed
      FROM users WHERE id = ${id}`);
    return user?.canBeOwed ?? false;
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
