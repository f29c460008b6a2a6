import { Injectable } from '@nestjs/common';
import type { AuditRecord } from '#libs/accounts/audit';
import { type Executor, sql } from '#libs/platform/database';

type TimelineRecord = Pick<AuditRecord, 'createdAt' | 'action' | 'actorId' | 'details'>;

@Injectable()
export class TimelineRepository {
  /** The audit records of an order and of all that belongs to it, in the order of writing. */
  findAuditRecords(executor: Executor, orderId: string): Promise<TimelineRecord[]> {
    return executor.query<TimelineRecord>(sql`
      SELECT created_at, action, actor_id, details FROM audit_records
      WHERE resource_id = ANY(ARRAY(
        SELECT ${orderId}::uuid
        UNION ALL SELECT id FROM refunds WHERE order_id = ${orderId}
        UNION ALL SELECT id FROM refund_requests WHERE order_id = ${orderId}
        UNION ALL SELECT id FROM disputes WHERE order_id = ${orderId}
        UNION ALL SELECT id FROM seller_transfers WHERE order_id = ${orderId}
        UNION ALL SELECT id FROM admin_alerts WHERE order_id = ${orderId}
        UNION ALL SELECT l.id FROM order_items i JOIN licenses l ON l.order_item_id = i.id WHERE i.order_id = ${orderId}
      )::text[])
      ORDER BY position`);
  }
}
