import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
import { columnsOf, Database, type Executor, sql, type Sql, type Transaction } from '#libs/platform/database';
import { OrderItem } from './order-item.entity.js';
import { Order } from './order.entity.js';

export type OrderKey = { id: string } | { hyperswitchPaymentId: string };

const COLUMNS = columnsOf(Order);

@Injectable()
export class OrdersRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Order) private readonly orders: Repository<Order>,
  ) {}

  /** The caller has set every column, so nothing is read back. */
  async insert(tx: Transaction, order: Order, items: OrderItem[]): Promise<void> {
    await tx.getRepository(Order).createQueryBuilder().insert().values(order).updateEntity(false).execute();
    await tx.getRepository(OrderItem).createQueryBuilder().insert().values(items).updateEntity(false).execute();
  }

  find(key: OrderKey): Promise<Order | null> {
    return this.orders.findOneBy(key);
  }

  lock(tx: Transaction, key: OrderKey): Promise<Order | null> {
    return tx.getRepository(Order).findOne({ where: key, lock: { mode: 'pessimistic_write' } });
  }

  /** Not joined to `lock`: a statement that waits for the order's lock still sees the items as they were before. */
  findItems(tx: Transaction, orderId: string): Promise<OrderItem[]> {
    return tx.getRepository(OrderItem).find({ where: { orderId }, order: { position: 'ASC' } });
  }

  async update(tx: Transaction, id: string, changes: Partial<Order>): Promise<void> {
    await tx.getRepository(Order).update({ id }, changes);
  }

  async updateItem(tx: Transaction, id: string, changes: Partial<OrderItem>): Promise<void> {
    await tx.getRepository(OrderItem).update({ id }, changes);
  }

  /** Returns those of `versionIds` that appear in any order, with one index probe for each. */
  async findOrderedVersionIds(executor: Executor, versionIds: string[]): Promise<string[]> {
    const rows = await executor.query<{ id: string }>(sql`
      SELECT id FROM unnest(${versionIds}::uuid[]) AS wanted (id)
      WHERE EXISTS (SELECT FROM order_items WHERE track_version_id = wanted.id)`);
    return rows.map(({ id }) => id);
  }

  /** Claims the orders that are due for a payment check by setting their next check, no later than their expiry. */
  claimDue(createdBefore: Date, nextCheck: Sql, limit: number): Promise<Order[]> {
    return this.database.query<Order>(sql`
      UPDATE orders
      SET checks = checks + 1, next_check_at = least(${nextCheck}, CASE WHEN expires_at > now() THEN expires_at END)
      WHERE id = ANY(ARRAY(
        SELECT id FROM orders
        WHERE is_watched AND (next_check_at <= now() OR (next_check_at IS NULL AND created_at <= ${createdBefore}))
        LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING ${COLUMNS}`);
  }
}
