import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, type Repository } from 'typeorm';
import { Database, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import type { DeliveryProgress } from './after-attempt.js';
import { type DeliveryStatus, WebhookDelivery } from './webhook-delivery.entity.js';

export type NewDelivery = Pick<WebhookDelivery, 'endpointId' | 'eventId' | 'eventType' | 'body' | 'requestId'>;

const NEWEST_FIRST = Keyset.newestFirst('d');

// Literals, so that a prepared statement can use the partial indexes.
const HAS_STATUS: Record<DeliveryStatus, string> = {
  pending: `status = 'pending'`,
  succeeded: `status = 'succeeded'`,
  failed: `status = 'failed'`,
};

@Injectable()
export class WebhookDeliveriesRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(WebhookDelivery) private readonly deliveries: Repository<WebhookDelivery>,
  ) {}

  async add(tx: Transaction, deliveries: NewDelivery[]): Promise<void> {
    await tx.execute(sql`
      INSERT INTO webhook_deliveries (id, status, next_attempt_at, endpoint_id, event_id, event_type, body, request_id)
      SELECT gen_random_uuid(), 'pending', now(), * FROM unnest(
        ${deliveries.map((delivery) => delivery.endpointId)}::uuid[],
        ${deliveries.map((delivery) => delivery.eventId)}::uuid[],
        ${deliveries.map((delivery) => delivery.eventType)}::text[],
        ${deliveries.map((delivery) => delivery.body)}::text[],
        ${deliveries.map((delivery) => delivery.requestId)}::text[])`);
  }

  findPage(endpointId: string, query: PageQuery & { status?: DeliveryStatus }): Promise<Page<WebhookDelivery>> {
    const builder = this.deliveries.createQueryBuilder('d').where({ endpointId });
    if (query.status) builder.andWhere(HAS_STATUS[query.status]);
    return NEWEST_FIRST.paginate(builder, query);
  }

  findDue(endpointId: string, limit: number): Promise<WebhookDelivery[]> {
    return this.deliveries
      .createQueryBuilder('d')
      .where({ endpointId })
      .andWhere(HAS_STATUS.pending)
      .andWhere('d.nextAttemptAt <= now()')
      .orderBy('d.nextAttemptAt')
      .limit(limit)
      .getMany();
  }

  /** Returns the ids of those deliveries whose failure count a resend has reset since they were read. */
  async findResentIds(tx: Transaction, deliveries: WebhookDelivery[]): Promise<Set<string>> {
    const ids = deliveries.filter(({ failures }) => failures > 0).map(({ id }) => id);
    if (ids.length === 0) return new Set();
    const resent = await tx
      .getRepository(WebhookDelivery)
      .find({ select: { id: true }, where: { id: Any(ids), failures: 0 } });
    return new Set(resent.map(({ id }) => id));
  }

  async saveProgress(tx: Transaction, progress: DeliveryProgress[]): Promise<void> {
    await tx.execute(sql`
      UPDATE webhook_deliveries d
      SET status = p.status, failures = p.failures, attempts = p.attempts,
          next_attempt_at = now() + p.wait * interval '1 millisecond'
      FROM json_to_recordset(${JSON.stringify(progress)})
        AS p (id uuid, status text, failures integer, attempts jsonb, wait float8)
      WHERE d.id = p.id AND d.id = ANY (${progress.map(({ id }) => id)})`);
  }

  async requeue(tx: Transaction, endpointId: string, id: string): Promise<WebhookDelivery | null> {
    const deliveries = tx.getRepository(WebhookDelivery);
    await deliveries.update({ id, endpointId }, { status: 'pending', failures: 0, nextAttemptAt: () => 'now()' });
    return deliveries.findOneBy({ id, endpointId });
  }

  async failPending(tx: Transaction, endpointId: string): Promise<void> {
    await tx
      .getRepository(WebhookDelivery)
      .createQueryBuilder()
      .update()
      .set({ status: 'failed', nextAttemptAt: null })
      .where({ endpointId })
      .andWhere(HAS_STATUS.pending)
      .execute();
  }

  /** Returns the number removed. */
  removeFinished(olderThanDays: number, limit: number): Promise<number> {
    return this.database.execute(sql`
      DELETE FROM webhook_deliveries WHERE id = ANY (ARRAY(
        SELECT id FROM webhook_deliveries
        WHERE created_at < now() - make_interval(days => ${olderThanDays}) AND status <> 'pending'
        ORDER BY created_at LIMIT ${limit} FOR UPDATE SKIP LOCKED))`);
  }
}
