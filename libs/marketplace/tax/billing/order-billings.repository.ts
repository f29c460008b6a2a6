import { Injectable } from '@nestjs/common';
import { type Executor, sql, type Sql } from '#libs/platform/database';
import { OrderBilling } from './order-billing.entity.js';

@Injectable()
export class OrderBillingsRepository {
  async insert(executor: Executor, billing: OrderBilling): Promise<void> {
    await executor.getRepository(OrderBilling).insert(billing);
  }

  find(executor: Executor, orderId: string): Promise<OrderBilling | null> {
    return executor.getRepository(OrderBilling).findOneBy({ orderId });
  }

  deleteOfClosedOrders(executor: Executor, buyerId: string): Promise<void> {
    return this.deleteOfClosed(executor, sql`o.buyer_id = ${buyerId}`);
  }

  deleteOfOrdersExpiredBefore(executor: Executor, time: Date): Promise<void> {
    return this.deleteOfClosed(executor, sql`o.expires_at < ${time}`);
  }

  /** Spares an order whose payment is still watched, waits for an admin, or is being booked now, and so is locked. */
  private async deleteOfClosed(executor: Executor, which: Sql): Promise<void> {
    await executor.execute(sql`
      DELETE FROM order_billings WHERE order_id IN (
        SELECT o.id FROM orders o JOIN order_billings b ON b.order_id = o.id
        WHERE ${which} AND o.status = 'cancelled' AND NOT o.is_watched
          AND NOT EXISTS (SELECT FROM admin_alerts a WHERE a.order_id = o.id AND a.status = 'open')
        FOR SHARE OF o SKIP LOCKED)`);
  }
}
