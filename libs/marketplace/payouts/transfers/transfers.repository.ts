import { Injectable } from '@nestjs/common';
import { IsNull, Not, Raw } from 'typeorm';
import { itemsOfTrack, PAYEE_IDS } from '#libs/marketplace/orders';
import { columnsOf, Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { type OrderTransfer, SellerTransfer } from './seller-transfer.entity.js';

export type NewTransfer = Pick<
  SellerTransfer,
  'id' | 'orderId' | 'sellerId' | 'status' | 'currency' | 'amount' | 'dueAt' | 'nextStepAt'
> &
  Partial<Pick<SellerTransfer, 'sequence'>>;

const COLUMNS = columnsOf(SellerTransfer);
const keyset = Keyset.newestFirst('t');

@Injectable()
export class TransfersRepository {
  constructor(private readonly database: Database) {}

  async insert(tx: Transaction, transfers: NewTransfer[]): Promise<void> {
    if (transfers.length === 0) return;
    const builder = tx.getRepository(SellerTransfer).createQueryBuilder();
    await builder.insert().values(transfers).updateEntity(false).execute();
  }

  /** The order must be locked already. Whatever locks several transfers takes them by seller, then by id. */
  lockByOrder(tx: Transaction, orderId: string): Promise<SellerTransfer[]> {
    return tx
      .getRepository(SellerTransfer)
      .find({ where: { orderId }, order: { sellerId: 'ASC', id: 'ASC' }, lock: { mode: 'pessimistic_write' } });
  }

  /** Its order, if it has one, must be locked already. */
  lock(tx: Transaction, id: string): Promise<SellerTransfer> {
    return tx.getRepository(SellerTransfer).findOneOrFail({ where: { id }, lock: { mode: 'pessimistic_write' } });
  }

  get(id: string, executor: Executor = this.database): Promise<SellerTransfer> {
    return executor.getRepository(SellerTransfer).findOneByOrFail({ id });
  }

  /** Writes the whole row, which the transaction must have locked. */
  async update(tx: Transaction, { id, ...columns }: SellerTransfer): Promise<void> {
    await tx.getRepository(SellerTransfer).update({ id }, columns);
  }

  /** Claims due transfers. No other worker takes them before `leaseEnd`. */
  claimDue(limit: number, leaseEnd: Date): Promise<SellerTransfer[]> {
    return this.database.query<SellerTransfer>(sql`
      UPDATE seller_transfers SET next_step_at = ${leaseEnd}
      WHERE id = ANY(ARRAY(SELECT id FROM seller_transfers WHERE next_step_at <= now()
                           ORDER BY next_step_at LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING ${COLUMNS}`);
  }

  async scheduleNow(tx: Transaction, id: string): Promise<void> {
    await tx
      .getRepository(SellerTransfer)
      .update({ id, nextStepAt: Raw((column) => `${column} > now()`) }, { nextStepAt: () => 'now()' });
  }

  /** Schedules the unsent transfers that were waiting for their order or for their seller's account. */
  async resumeWaiting(tx: Transaction, owner: { orderId: string } | { sellerId: string }): Promise<void> {
    const isOwned = 'orderId' in owner ? sql`order_id = ${owner.orderId}` : sql`seller_id = ${owner.sellerId}`;
    await tx.execute(sql`
      UPDATE seller_transfers SET next_step_at = greatest(due_at, now())
      WHERE id = ANY(ARRAY(
        SELECT id FROM seller_transfers WHERE ${isOwned} AND next_step_at IS NULL AND status IN ('pending', 'failed')
        ORDER BY seller_id, id FOR UPDATE))`);
  }

  /**
   * Has a worker look again at the scheduled transfers of a seller or a track. It waits for the lock of one that is
   * being found held at this moment, so none is missed.
   */
  async resumeHeld(tx: Transaction, owner: { sellerId: string } | { trackId: string }): Promise<void> {
    const isOwned =
      'sellerId' in owner
        ? sql`seller_id = ${owner.sellerId}`
        : sql`(order_id, seller_id) IN (
            SELECT i.order_id, unnest(${PAYEE_IDS}) FROM order_items i WHERE i.id IN (${itemsOfTrack(owner.trackId)}))`;
    await tx.execute(sql`
      UPDATE seller_transfers SET next_step_at = now()
      WHERE id = ANY(ARRAY(
        SELECT id FROM seller_transfers
        WHERE ${isOwned} AND status IN ('pending', 'failed') AND next_step_at IS NOT NULL AND due_at <= ${new Date()}
        ORDER BY seller_id, id FOR UPDATE))`);
  }

  list(sellerId: string, query: PageQuery, executor: Executor = this.database): Promise<Page<OrderTransfer>> {
    const builder = executor.getRepository<OrderTransfer>(SellerTransfer).createQueryBuilder('t');
    return keyset.paginate(builder.where({ sellerId, orderId: Not(IsNull()) }), query);
  }

  /** The items of these orders in which the user has a share. */
  findPaidItems(payeeId: string, orderIds: string[]): Promise<{ orderId: string; title: string }[]> {
    return this.database.query<{ orderId: string; title: string }>(sql`
      SELECT i.order_id, i.title FROM order_items i
      WHERE i.order_id = ANY(${orderIds}) AND ${payeeId}::uuid = ANY(${PAYEE_IDS}) ORDER BY i.position`);
  }

  /** How long the oldest due transfer has waited for a worker. */
  async secondsOverdue(): Promise<number> {
    const [row] = await this.database.query<{ seconds: number }>(sql`
      SELECT greatest(extract(epoch FROM now() - min(next_step_at)), 0)::float8 AS seconds FROM seller_transfers`);
    return row?.seconds ?? 0;
  }
}
