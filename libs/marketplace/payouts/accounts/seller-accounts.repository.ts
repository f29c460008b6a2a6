import { Injectable } from '@nestjs/common';
import { columnsOf, Database, type Executor, sql, type Sql, type Transaction } from '#libs/platform/database';
import { SellerAccount } from './seller-account.entity.js';

const COLUMNS = columnsOf(SellerAccount);

@Injectable()
export class SellerAccountsRepository {
  constructor(private readonly database: Database) {}

  find(sellerId: string, executor: Executor = this.database): Promise<SellerAccount | null> {
    return executor.orm((manager) => manager.findOneBy(SellerAccount, { sellerId }));
  }

  findByStripeId(stripeAccountId: string): Promise<SellerAccount | null> {
    return this.database.orm((manager) => manager.findOneBy(SellerAccount, { stripeAccountId }));
  }

  /** Makes the row if need be, so that a transfer cannot be put to wait just as its seller becomes ready. */
  async lock(tx: Transaction, sellerId: string): Promise<SellerAccount> {
    await tx.run(sql`INSERT INTO seller_accounts (seller_id) VALUES (${sellerId}) ON CONFLICT DO NOTHING`);
    return tx.one(sql`SELECT ${COLUMNS} FROM seller_accounts WHERE seller_id = ${sellerId} FOR UPDATE`);
  }

  async update(tx: Transaction, sellerId: string, changes: Partial<SellerAccount>): Promise<void> {
    await tx.orm((manager) => manager.update(SellerAccount, { sellerId }, changes));
  }

  async hasLeft(tx: Transaction, sellerId: string): Promise<boolean> {
    return (await tx.run(sql`SELECT FROM users WHERE id = ${sellerId} AND deleted_at IS NOT NULL`)) > 0;
  }

  claimDue(nextCheck: Sql, limit: number): Promise<SellerAccount[]> {
    return this.database.rows(sql`
      UPDATE seller_accounts SET checks = checks + 1, next_check_at = ${nextCheck}
      WHERE seller_id = ANY(ARRAY(
        SELECT seller_id FROM seller_accounts WHERE next_check_at <= now() LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING ${COLUMNS}`);
  }
}
