import { createHash, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Database, type Executor, sql } from '#libs/platform/database';
import { isUuid, Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { ProviderEvent } from './provider-event.entity.js';
import { redact } from './redact.js';

export type WebhookDelivery = Pick<ProviderEvent, 'provider' | 'eventId' | 'eventType'> & {
  body: Buffer;
  /** Either id links the event to an order. */
  paymentId?: string | null;
  refundId?: string;
};

const keyset = Keyset.newestFirst('e');

@Injectable()
export class ProviderEventsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(ProviderEvent) private readonly events: Repository<ProviderEvent>,
  ) {}

  /** Stores the event, or counts one more delivery when the same bytes have arrived before. */
  async record(delivery: WebhookDelivery, executor: Executor = this.database): Promise<{ isReplay: boolean }> {
    const { provider, eventId, eventType, body, paymentId, refundId } = delivery;
    const fingerprint = createHash('sha256').update(provider).update(body).digest('base64url');
    const [event] = await executor.query<Pick<ProviderEvent, 'deliveries'>>(sql`
      INSERT INTO provider_events AS e (id, fingerprint, provider, event_id, event_type, body, order_id)
      VALUES (${randomUUID()}, ${fingerprint}, ${provider}, ${eventId}, ${eventType}, ${redact(body)},
              coalesce((SELECT order_id FROM refunds WHERE id = ${isUuid(refundId) ? refundId : null}),
                       (SELECT id FROM orders WHERE hyperswitch_payment_id = ${paymentId})))
      ON CONFLICT (fingerprint) DO UPDATE SET deliveries = e.deliveries + 1, last_received_at = now()
      RETURNING deliveries`);
    return { isReplay: event?.deliveries !== 1 };
  }

  list(query: PageQuery & { order_id?: string }): Promise<Page<ProviderEvent>> {
    const builder = this.events.createQueryBuilder('e');
    if (query.order_id) builder.where({ orderId: query.order_id });
    return keyset.paginate(builder, query);
  }

  findByOrder(executor: Executor, orderId: string): Promise<ProviderEvent[]> {
    return executor.getRepository(ProviderEvent).find({ where: { orderId }, order: { createdAt: 'ASC' } });
  }

  /** Deletes one batch and returns its size. Bodies can hold buyers' details, and disputes end within 180 days. */
  async deleteOld(): Promise<number> {
    const { affected } = await this.events
      .createQueryBuilder()
      .delete()
      .where(
        `id = ANY(ARRAY(SELECT id FROM provider_events WHERE created_at < now() - interval '180 days' LIMIT 2000))`,
      )
      .execute();
    return affected ?? 0;
  }
}
