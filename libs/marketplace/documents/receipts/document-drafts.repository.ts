import { Injectable } from '@nestjs/common';
import type { Order } from '#libs/marketplace/orders';
import { sql, type Transaction } from '#libs/platform/database';
import type { Document } from './document.entity.js';

export type NewDraft = Pick<Document, 'type' | 'refundId' | 'subject' | 'isLate' | 'facts'>;

export interface UndocumentedRefund {
  id: string;
  succeededAt: Date;
  /** Amounts by order item id. */
  parts: Record<string, number> | null;
}

@Injectable()
export class DocumentDraftsRepository {
  /** Skips those that exist, and adds the customer to a receipt's facts. Needs the order's lock. */
  async insert(tx: Transaction, order: Pick<Order, 'id' | 'buyerId'>, drafts: NewDraft[]): Promise<void> {
    await tx.execute(sql`
      INSERT INTO documents (id, order_id, type, refund_id, subject, is_late, facts)
      SELECT gen_random_uuid(), ${order.id}, type, "refundId", subject, "isLate",
             CASE WHEN type = 'receipt' THEN facts || jsonb_build_object('customer', (
               SELECT jsonb_build_object(
                 'name', coalesce(nullif(b.name, ''),
                   CASE WHEN u.deleted_at IS NULL THEN coalesce(nullif(u.display_name, ''), u.username) END),
                 'address', b.address, 'country', b.country)
               FROM users u LEFT JOIN order_billings b ON b.order_id = ${order.id} WHERE u.id = ${order.buyerId}
             )) ELSE facts END
      FROM jsonb_to_recordset(${JSON.stringify(drafts)})
        AS d(type text, "refundId" uuid, subject text, "isLate" boolean, facts jsonb)
      ON CONFLICT (order_id, subject) DO NOTHING`);
  }

  findUndocumentedRefunds(tx: Transaction, orderId: string): Promise<UndocumentedRefund[]> {
    return tx.query<UndocumentedRefund>(sql`
      SELECT r.id, coalesce(r.succeeded_at, r.created_at) AS succeeded_at,
             (SELECT json_object_agg(order_item_id, amount) FROM refund_items WHERE refund_id = r.id) AS parts
      FROM refunds r
      WHERE r.order_id = ${orderId} AND r.status = 'succeeded'
        AND NOT EXISTS (SELECT FROM documents WHERE order_id = r.order_id AND refund_id = r.id)
      ORDER BY 2, r.id`);
  }
}
