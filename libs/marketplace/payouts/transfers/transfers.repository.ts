import { Injectable } from '@nestjs/common';
import type { SellerShares } from '#libs/marketplace/orders';
import { columnsOf, Database, type Executor, sql, type Sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { SellerTransfer } from './seller-transfer.entity.js';

const COLUMNS = columnsOf(SellerTransfer);
const keyset = Keyset.newestFirst('t');

@Injectable()
export class TransfersRepository {
  constructor(private readonly database: Database) {}

  async add(
    tx: Transaction,
    order: { id: string; currency: string },
    shares: SellerShares,
    dueAt: Date,
  ): Promise<void> {
    await tx.write(sql`
      INSERT INTO seller_transfers (id, order_id, seller_id, status, currency, amount, due_at, next_step_at)
      SELECT gen_random_uuid(), ${order.id}, seller_id, 'pending', ${order.currency}, amount, ${dueAt}, ${dueAt}
      FROM unnest(${[...shares.keys()]}::uuid[], ${[...shares.values()]}::bigint[]) AS s(seller_id, amount)
      WHERE amount > 0`);
  }

  /** The order must be locked already. */
  lockOfOrder(tx: Transaction, orderId: string): Promise<SellerTransfer[]> {
    return tx.rows(sql`
      SELECT ${COLUMNS} FROM seller_transfers WHERE order_id = ${orderId} ORDER BY seller_id FOR UPDATE`);
  }

  /** Its order must be locked already. */
  lock(tx: Transaction, id: string): Promise<SellerTransfer> {
    return tx.one(sql`SELECT ${COLUMNS} FROM seller_transfers WHERE id = ${id} FOR UPDATE`);
  }

  get(id: string, executor: Executor = this.database): Promise<SellerTransfer> {
    return executor.one(sql`SELECT ${COLUMNS} FROM seller_transfers WHERE id = ${id}`);
  }

  async save(tx: Transaction, transfer: SellerTransfer): Promise<void> {
    await tx.write(sql`
      UPDATE seller_transfers
      SET status = ${transfer.status}, returned_amount = ${transfer.returnedAmount},
          offset_amount = ${transfer.offsetAmount}, sent_amount = ${transfer.sentAmount},
          recovered_amount = ${transfer.recoveredAmount}, debt_amount = ${transfer.debtAmount},
          stripe_account_id = ${transfer.stripeAccountId}, stripe_transfer_id = ${transfer.stripeTransferId},
          operation = ${transfer.operation},
          operation_amount = ${transfer.operationAmount}, operation_number = ${transfer.operationNumber},
          tries = ${transfer.tries}, error_message = ${transfer.errorMessage}, next_step_at = ${transfer.nextStepAt},
          sent_at = ${transfer.sentAt}
      WHERE id = ${transfer.id}`);
  }

  /** Each is left to its claimant until `leaseEnd`. */
  claimDue(limit: number, leaseEnd: Date): Promise<SellerTransfer[]> {
    return this.database.rows(sql`
      UPDATE seller_transfers SET next_step_at = ${leaseEnd}
      WHERE id = ANY(ARRAY(SELECT id FROM seller_transfers WHERE next_step_at <= now()
                           ORDER BY next_step_at LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING ${COLUMNS}`);
  }

  async scheduleNow(tx: Transaction, id: string): Promise<void> {
    await tx.run(sql`UPDATE seller_transfers SET next_step_at = now() WHERE id = ${id} AND next_step_at > now()`);
  }

  wakeOfOrder(tx: Transaction, orderId: string): Promise<void> {
    return this.wake(tx, sql`order_id = ${orderId}`);
  }

  wakeOfSeller(tx: Transaction, sellerId: string): Promise<void> {
    return this.wake(tx, sql`seller_id = ${sellerId}`);
  }

  async list(sellerId: string, query: PageQuery, executor: Executor = this.database): Promise<Page<SellerTransfer>> {
    const rows = await executor.rows<SellerTransfer>(sql`
      SELECT ${COLUMNS} FROM seller_transfers t
      WHERE seller_id = ${sellerId} AND ${keyset.after(query)} ${keyset.orderAndLimit(query)}`);
    return keyset.page(rows, query);
  }

  /** How long the transfer that a worker should have taken first has waited. */
  async secondsOverdue(): Promise<number> {
    const { seconds } = await this.database.one<{ seconds: number }>(sql`
      SELECT greatest(extract(epoch FROM now() - min(next_step_at)), 0)::float8 AS seconds FROM seller_transfers`);
    return seconds;
  }

  private async wake(tx: Transaction, condition: Sql): Promise<void> {
    await tx.write(sql`
      UPDATE seller_transfers SET next_step_at = greatest(due_at, now())
      WHERE ${condition} AND next_step_at IS NULL AND status IN ('pending', 'failed')`);
  }
}
