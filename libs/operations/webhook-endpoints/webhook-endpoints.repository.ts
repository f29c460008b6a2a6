import { Injectable } from '@nestjs/common';
import { columnsOf, Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { WebhookEndpoint } from './webhook-endpoint.entity.js';

export interface Subscriber extends Pick<WebhookEndpoint, 'id' | 'ownerId' | 'events'> {
  isAdmin: boolean;
}

const COLUMNS = columnsOf(WebhookEndpoint, 'e');
const NEWEST_FIRST = Keyset.newestFirst('e');

/** Whoever changes an endpoint's deliveries locks the endpoint first, which keeps `due_at` true. */
@Injectable()
export class WebhookEndpointsRepository {
  constructor(private readonly database: Database) {}

  insert(
    tx: Transaction,
    {
      id,
      ownerId,
      url,
      events,
      sealedSecret,
    }: Pick<WebhookEndpoint, 'id' | 'ownerId' | 'url' | 'events' | 'sealedSecret'>,
  ): Promise<WebhookEndpoint> {
    return tx.one(sql`
      INSERT INTO webhook_endpoints AS e (id, owner_id, url, events, sealed_secret)
      VALUES (${id}, ${ownerId}, ${url}, ${events}, ${sealedSecret}) RETURNING ${COLUMNS}`);
  }

  /** Holds off the owner's other creations until the transaction ends, so that the count stays true. */
  async countForCreation(tx: Transaction, ownerId: string): Promise<number> {
    await tx.run(sql`SELECT 1 FROM users WHERE id = ${ownerId} FOR NO KEY UPDATE`);
    return (await this.allOf(tx, ownerId)).length;
  }

  find(id: string): Promise<WebhookEndpoint | undefined> {
    return this.database.first(sql`SELECT ${COLUMNS} FROM webhook_endpoints e WHERE id = ${id}`);
  }

  lock(tx: Transaction, id: string): Promise<WebhookEndpoint | undefined> {
    return tx.first(sql`SELECT ${COLUMNS} FROM webhook_endpoints e WHERE id = ${id} FOR NO KEY UPDATE`);
  }

  allOf(executor: Executor, ownerId: string): Promise<WebhookEndpoint[]> {
    return executor.rows(
      sql`SELECT ${COLUMNS} FROM webhook_endpoints e WHERE owner_id = ${ownerId} ORDER BY created_at`,
    );
  }

  async pageOf(ownerId: string, query: PageQuery): Promise<Page<WebhookEndpoint>> {
    const found = await this.database.rows<WebhookEndpoint>(sql`
      SELECT ${COLUMNS} FROM webhook_endpoints e
      WHERE owner_id = ${ownerId} AND ${NEWEST_FIRST.after(query)} ${NEWEST_FIRST.orderAndLimit(query)}`);
    return NEWEST_FIRST.page(found, query);
  }

  async update(tx: Transaction, id: string, changes: Partial<WebhookEndpoint>): Promise<void> {
    await tx.orm((manager) => manager.update(WebhookEndpoint, { id }, changes));
  }

  async remove(tx: Transaction, id: string): Promise<void> {
    await tx.orm((manager) => manager.delete(WebhookEndpoint, { id }));
  }

  async removeAllOf(tx: Transaction, ownerId: string): Promise<void> {
    await tx.run(sql`
      DELETE FROM webhook_endpoints
      WHERE id = ANY (ARRAY(SELECT id FROM webhook_endpoints WHERE owner_id = ${ownerId} ORDER BY id FOR UPDATE))`);
  }

  /** The enabled endpoints of these users and of the admins, leaving out suspended accounts. */
  lockSubscribers(tx: Transaction, userIds: string[]): Promise<Subscriber[]> {
    return tx.rows(sql`
      SELECT e.id, e.owner_id, e.events, u.role = 'admin' AS is_admin
      FROM webhook_endpoints e JOIN users u ON u.id = e.owner_id
      WHERE e.owner_id = ANY (${userIds}::uuid[] || ARRAY(SELECT id FROM users WHERE role = 'admin'))
        AND e.disabled_reason IS NULL AND u.suspended_at IS NULL AND u.deleted_at IS NULL
      ORDER BY e.id FOR NO KEY UPDATE OF e`);
  }

  async markDue(tx: Transaction, ids: string[]): Promise<void> {
    await tx.run(sql`UPDATE webhook_endpoints SET due_at = least(due_at, now()) WHERE id = ANY (${ids})`);
  }

  leaseDue(limit: number, milliseconds: number): Promise<WebhookEndpoint[]> {
    return this.database.rows(sql`
      UPDATE webhook_endpoints e SET leased_until = now() + ${milliseconds} * interval '1 millisecond'
      WHERE id = ANY (ARRAY(
        SELECT id FROM webhook_endpoints
        WHERE due_at <= now() AND (leased_until IS NULL OR leased_until < now())
        ORDER BY due_at LIMIT ${limit} FOR NO KEY UPDATE SKIP LOCKED))
      RETURNING ${COLUMNS}`);
  }

  /** With more to deliver at once, the endpoint goes to the back of the queue. */
  async release(tx: Transaction, id: string, failingSince: Date | null): Promise<void> {
    await tx.run(sql`
      UPDATE webhook_endpoints e SET leased_until = NULL, failing_since = ${failingSince}, due_at = (
        SELECT greatest(next_attempt_at, now()) FROM webhook_deliveries
        WHERE endpoint_id = e.id AND status = 'pending' ORDER BY next_attempt_at LIMIT 1)
      WHERE id = ${id}`);
  }
}
