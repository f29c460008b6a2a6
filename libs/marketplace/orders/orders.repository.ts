import { Injectable } from '@nestjs/common';
import { columnsOf, Database, type Executor, sql, type Sql, type Transaction } from '#libs/platform/database';
import { OrderItem } from './order-item.entity.js';
import { Order } from './order.entity.js';

export type OrderKey = { id: string } | { paymentId: string };

const COLUMNS = columnsOf(Order);
const ITEM_COLUMNS = columnsOf(OrderItem);

const matching = (key: OrderKey): Sql =>
  'id' in key ? sql`id = ${key.id}` : sql`hyperswitch_payment_id = ${key.paymentId}`;

@Injectable()
export class OrdersRepository {
  constructor(private readonly database: Database) {}

  async add(tx: Transaction, order: Order, items: OrderItem[]): Promise<void> {
    await tx.write(sql`
      WITH added AS (
        INSERT INTO orders (id, buyer_id, status, currency, total_amount, hyperswitch_payment_id, refund_deadline,
                            expires_at, is_watched, created_at)
        VALUES (${order.id}, ${order.buyerId}, ${order.status}, ${order.currency}, ${order.totalAmount},
                ${order.hyperswitchPaymentId}, ${order.refundDeadline}, ${order.expiresAt}, ${order.isWatched},
                ${order.createdAt})
        RETURNING id, created_at)
      INSERT INTO order_items (order_id, created_at, id, position, product_id, seller_id, track_id, track_version_id,
                               title, license_type, license_terms, unit_amount, fee_amount)
      SELECT added.id, added.created_at, i.* FROM added, json_to_recordset(${JSON.stringify(items)})
        AS i(id uuid, position smallint, "productId" uuid, "sellerId" uuid, "trackId" uuid, "trackVersionId" uuid,
             title text, "licenseType" text, "licenseTerms" text, "unitAmount" bigint, "feeAmount" bigint)`);
  }

  find(key: OrderKey): Promise<Order | undefined> {
    return this.database.first(sql`SELECT ${COLUMNS} FROM orders WHERE ${matching(key)}`);
  }

  lock(tx: Transaction, key: OrderKey): Promise<Order | undefined> {
    return tx.first(sql`SELECT ${COLUMNS} FROM orders WHERE ${matching(key)} FOR UPDATE`);
  }

  /** A statement of its own: one that had waited for the order's lock would see the items as they were before. */
  itemsOf(tx: Transaction, key: OrderKey): Promise<OrderItem[]> {
    return tx.rows(sql`
      SELECT ${ITEM_COLUMNS} FROM order_items
      WHERE order_id = (SELECT id FROM orders WHERE ${matching(key)}) ORDER BY position`);
  }

  async orderedVersionsAmong(executor: Executor, versionIds: string[]): Promise<string[]> {
    const rows = await executor.rows<{ id: string }>(sql`
      SELECT id FROM unnest(${versionIds}::uuid[]) AS wanted (id)
      WHERE EXISTS (SELECT FROM order_items WHERE track_version_id = wanted.id)`);
    return rows.map(({ id }) => id);
  }

  async save(tx: Transaction, order: Order): Promise<void> {
    await tx.write(sql`
      UPDATE orders
      SET status = ${order.status}, refunded_amount = ${order.refundedAmount},
          charged_back_amount = ${order.chargedBackAmount}, has_pending_refund = ${order.hasPendingRefund},
          open_disputes = ${order.openDisputes}, refund_deadline = ${order.refundDeadline}, paid_at = ${order.paidAt},
          is_watched = ${order.isWatched}, next_check_at = ${order.nextCheckAt}
      WHERE id = ${order.id}`);
  }

  async saveItem(tx: Transaction, item: OrderItem): Promise<void> {
    await tx.write(sql`
      UPDATE order_items
      SET refunded_amount = ${item.refundedAmount}, charged_back_amount = ${item.chargedBackAmount},
          is_duplicate = ${item.isDuplicate}
      WHERE id = ${item.id}`);
  }

  /** Claims orders by setting their next check, which is no later than their expiry. */
  claimWatched(createdBefore: Date, nextCheck: Sql, limit: number): Promise<Order[]> {
    return this.database.rows(sql`
      UPDATE orders
      SET checks = checks + 1, next_check_at = least(${nextCheck}, CASE WHEN expires_at > now() THEN expires_at END)
      WHERE id = ANY(ARRAY(
        SELECT id FROM orders
        WHERE is_watched AND (next_check_at <= now() OR (next_check_at IS NULL AND created_at <= ${createdBefore}))
        LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING ${COLUMNS}`);
  }
}
