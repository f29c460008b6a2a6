import { Injectable } from '@nestjs/common';
import { columnsOf, Database, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import type { DeliveryProgress } from './after-attempt.js';
import { type DeliveryStatus, WebhookDelivery } from './webhook-delivery.entity.js';

export type NewDelivery = Pick<WebhookDelivery, 'endpointId' | 'eventId' | 'eventType' | 'body' | 'requestId'>;

const COLUMNS = columnsOf(WebhookDelivery, 'd');
const NEWEST_FIRST = Keyset.newestFirst('d');

// Literals, so that a prepared statement can use the partial indexes.
const WITH_STATUS = {
  pending: raw(`status = 'pending'`),
  succeeded: raw(`status = 'succeeded'`),
  failed: raw(`status = 'failed'`),
};

@Injectable()
export class WebhookDeliveriesRepository {
  constructor(private readonly database: Database) {}

  async add(tx: Transaction, deliveries: NewDelivery[]): Promise<void> {
    await tx.run(sql`
      INSERT INTO webhook_deliveries (id, status, next_attempt_at, endpoint_id, event_id, event_type, body, request_id)
      SELECT gen_random_uuid(), 'pending', now(), * FROM unnest(
        ${deliveries.map((delivery) => delivery.endpointId)}::uuid[],
        ${deliveries.map((delivery) => delivery.eventId)}::uuid[],
        ${deliveries.map((delivery) => delivery.eventType)}::text[],
        ${deliveries.map((delivery) => delivery.body)}::text[],
        ${deliveries.map((delivery) => delivery.requestId)}::text[])`);
  }

  async pageOf(endpointId: string, query: PageQuery & { status?: DeliveryStatus }): Promise<Page<WebhookDelivery>> {
    const found = await this.database.rows<WebhookDelivery>(sql`
      SELECT ${COLUMNS} FROM webhook_deliveries d
      WHERE endpoint_id = ${endpointId} AND ${query.status ? WITH_STATUS[query.status] : raw('TRUE')}
        AND ${NEWEST_FIRST.after(query)} ${NEWEST_FIRST.orderAndLimit(query)}`);
    return NEWEST_FIRST.page(found, query);
  }

  due(endpointId: string, limit: number): Promise<WebhookDelivery[]> {
    return this.database.rows(sql`
      SELECT ${COLUMNS} FROM webhook_deliveries d
      WHERE endpoint_id = ${endpointId} AND status = 'pending' AND next_attempt_at <= now()
      ORDER BY next_attempt_at LIMIT ${limit}`);
  }

  /** Those of `read` whose count of failures a resend has since put back to zero. */
  async resentAmong(tx: Transaction, read: WebhookDelivery[]): Promise<Set<string>> {
    const ids = read.filter(({ failures }) => failures > 0).map(({ id }) => id);
    if (ids.length === 0) return new Set();
    const resent = await tx.rows<{ id: string }>(sql`
      SELECT id FROM webhook_deliveries WHERE id = ANY (${ids}) AND failures = 0`);
    return new Set(resent.map(({ id }) => id));
  }

  async saveProgress(tx: Transaction, progress: DeliveryProgress[]): Promise<void> {
    await tx.run(sql`
      UPDATE webhook_deliveries d
      SET status = p.status, failures = p.failures, attempts = p.attempts,
          next_attempt_at = now() + p.wait * interval '1 millisecond'
      FROM json_to_recordset(${JSON.stringify(progress)})
        AS p (id uuid, status text, failures integer, attempts jsonb, wait float8)
      WHERE d.id = p.id AND d.id = ANY (${progress.map(({ id }) => id)})`);
  }

  requeue(tx: Transaction, endpointId: string, id: string): Promise<WebhookDelivery | undefined> {
    return tx.first(sql`
      UPDATE webhook_deliveries d SET status = 'pending', failures = 0, next_attempt_at = now()
      WHERE id = ${id} AND endpoint_id = ${endpointId} RETURNING ${COLUMNS}`);
  }

  async failPending(tx: Transaction, endpointId: string): Promise<void> {
    await tx.run(sql`
      UPDATE webhook_deliveries SET status = 'failed', next_attempt_at = NULL
      WHERE endpoint_id = ${endpointId} AND status = 'pending'`);
  }

  /** Gives the number removed. */
  removeFinished(olderThanDays: number, limit: number): Promise<number> {
    return this.database.run(sql`
      DELETE FROM webhook_deliveries WHERE id = ANY (ARRAY(
        SELECT id FROM webhook_deliveries
        WHERE created_at < now() - make_interval(days => ${olderThanDays}) AND status <> 'pending'
        ORDER BY created_at LIMIT ${limit} FOR UPDATE SKIP LOCKED))`);
  }
}
