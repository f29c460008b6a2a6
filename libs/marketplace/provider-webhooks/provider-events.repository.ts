import { createHash, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { columnsOf, Database, empty, type Executor, sql, type Sql, type Transaction } from '#libs/platform/database';
import { isUuid, Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { ProviderEvent } from './provider-event.entity.js';
import { redact } from './redact.js';

export type Delivery = Pick<ProviderEvent, 'provider' | 'eventId' | 'eventType'> & {
  body: Buffer;
  /** Either one ties the event to an order. */
  paymentId?: string | null;
  refundId?: string;
};

const COLUMNS = columnsOf(ProviderEvent);
const keyset = Keyset.newestFirst('e');

function recording({ provider, eventId, eventType, body, paymentId, refundId }: Delivery): Sql {
  const fingerprint = createHash('sha256').update(provider).update(body).digest('base64url');
  return sql`
    INSERT INTO provider_events AS e (id, fingerprint, provider, event_id, event_type, body, order_id)
    VALUES (${randomUUID()}, ${fingerprint}, ${provider}, ${eventId}, ${eventType}, ${redact(body)},
            coalesce((SELECT order_id FROM refunds WHERE id = ${isUuid(refundId) ? refundId : null}),
                     (SELECT id FROM orders WHERE hyperswitch_payment_id = ${paymentId})))
    ON CONFLICT (fingerprint) DO UPDATE SET deliveries = e.deliveries + 1, last_received_at = now()
    RETURNING deliveries`;
}

@Injectable()
export class ProviderEventsRepository {
  constructor(private readonly database: Database) {}

  /** True when the same bytes have come before. */
  async record(delivery: Delivery): Promise<boolean> {
    return (await this.database.one<{ deliveries: number }>(recording(delivery))).deliveries > 1;
  }

  recordIn(tx: Transaction, delivery: Delivery): Promise<void> {
    return tx.write(recording(delivery));
  }

  async list(query: PageQuery & { order_id?: string }): Promise<Page<ProviderEvent>> {
    const ofOrder = query.order_id ? sql`order_id = ${query.order_id} AND` : empty;
    const rows = await this.database.rows<ProviderEvent>(sql`
      SELECT ${COLUMNS} FROM provider_events e WHERE ${ofOrder} ${keyset.after(query)} ${keyset.orderAndLimit(query)}`);
    return keyset.page(rows, query);
  }

  ofOrder(executor: Executor, orderId: string): Promise<ProviderEvent[]> {
    return executor.rows(sql`SELECT ${COLUMNS} FROM provider_events WHERE order_id = ${orderId} ORDER BY created_at`);
  }

  /** Gives how many went, at most a batch. The bodies can hold buyers' details, and disputes end within that time. */
  deleteOld(): Promise<number> {
    return this.database.run(sql`
      DELETE FROM provider_events WHERE id = ANY(ARRAY(
        SELECT id FROM provider_events WHERE created_at < now() - interval '180 days' LIMIT 2000))`);
  }
}
