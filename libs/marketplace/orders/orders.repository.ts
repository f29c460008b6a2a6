import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, IsNull, Not, type Repository } from 'typeorm';
import { User } from '#libs/accounts/users';
import { columnsOf, Database, type Executor, sql, type Sql, type Transaction, valuesOf } from '#libs/platform/database';
import { OrderItem } from './order-item.entity.js';
import { Order } from './order.entity.js';

export type OrderKey = { id: string } | { hyperswitchPaymentId: string };

const COLUMNS = columnsOf(Order);
const ITEM_COLUMNS = columnsOf(OrderItem);

@Injectable()
export class OrdersRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Order) private readonly orders: Repository<Order>,
  ) {}

  /** One statement for both tables, which TypeORM cannot write. */
  async insert(tx: Transaction, order: Order, items: OrderItem[]): Promise<void> {
    await tx.execute(sql`
      WITH placed AS (INSERT INTO orders ${valuesOf([order])})
      INSERT INTO order_items ${valuesOf(items)}`);
  }

  find(key: OrderKey): Promise<Order | null> {
    return this.orders.findOneBy(key);
  }

  lock(tx: Transaction, key: OrderKey): Promise<Order | null> {
    return tx.getRepository(Order).findOne({ where: key, lock: { mode: 'pessimistic_write' } });
  }

  /** Not joined to `lock`: a statement that waits for the order's lock still sees the items as they were before. */
  findItems(tx: Transaction, orderId: string): Promise<OrderItem[]> {
    return tx.query<OrderItem>(
      sql`SELECT ${ITEM_COLUMNS} FROM order_items WHERE order_id = ${orderId} ORDER BY position`,
    );
  }

  async update(tx: Transaction, id: string, changes: Partial<Order>): Promise<void> {
    await tx.getRepository(Order).update({ id }, changes);
  }

  async updateItem(tx: Transaction, id: string, changes: Partial<OrderItem>): Promise<void> {
    await tx.getRepository(OrderItem).update({ id }, changes);
  }

  async findDeletedUserIds(tx: Transaction, ids: string[]): Promise<string[]> {
    const where = { id: In([...new Set(ids)]), deletedAt: Not(IsNull()) };
    return (await tx.getRepository(User).find({ select: { id: true }, where })).map(({ id }) => id);
  }

  /** Returns those of `versionIds` that appear in any order, with one index probe for each. */
  async findOrderedVersionIds(executor: Executor, versionIds: string[]): Promise<string[]> {
    const rows = await executor.query<{ id: string }>(sql`
      SELECT id FROM unnest(${versionIds}::uuid[]) AS wanted (id)
      WHERE EXISTS (SELECT FROM order_items WHERE track_version_id = wanted.id)
         OR EXISTS (SELECT FROM order_item_tracks WHERE track_version_id = wanted.id)`);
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
