import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, type Repository } from 'typeorm';
import { User } from '#libs/accounts/users';
import { columnsOf, Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { WebhookEndpoint } from './webhook-endpoint.entity.js';

export interface Subscriber extends Pick<WebhookEndpoint, 'id' | 'ownerId' | 'events'> {
  isAdmin: boolean;
}

type NewEndpoint = Pick<WebhookEndpoint, 'id' | 'ownerId' | 'url' | 'events' | 'sealedSecret'>;

const COLUMNS = columnsOf(WebhookEndpoint);
const NEWEST_FIRST = Keyset.newestFirst('e');

/** Lock an endpoint before changing its deliveries, so that its `due_at` stays correct. */
@Injectable()
export class WebhookEndpointsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(WebhookEndpoint) private readonly endpoints: Repository<WebhookEndpoint>,
  ) {}

  async insert(tx: Transaction, endpoint: NewEndpoint): Promise<WebhookEndpoint> {
    const endpoints = tx.getRepository(WebhookEndpoint);
    await endpoints.insert(endpoint);
    return endpoints.findOneByOrFail({ id: endpoint.id });
  }

  /** The lock makes the owner's other creations wait, so the count holds until the transaction ends. */
  async lockOwnerAndCount(tx: Transaction, ownerId: string): Promise<number> {
    await tx
      .getRepository(User)
      .findOne({ select: { id: true }, where: { id: ownerId }, lock: { mode: 'for_no_key_update' } });
    return tx.getRepository(WebhookEndpoint).countBy({ ownerId });
  }

  find(id: string): Promise<WebhookEndpoint | null> {
    return this.endpoints.findOneBy({ id });
  }

  lock(tx: Transaction, id: string): Promise<WebhookEndpoint | null> {
    return tx.getRepository(WebhookEndpoint).findOne({ where: { id }, lock: { mode: 'for_no_key_update' } });
  }

  findByOwner(executor: Executor, ownerId: string): Promise<WebhookEndpoint[]> {
    return executor.getRepository(WebhookEndpoint).find({ where: { ownerId }, order: { createdAt: 'ASC' } });
  }

  findPage(ownerId: string, query: PageQuery): Promise<Page<WebhookEndpoint>> {
    return NEWEST_FIRST.paginate(this.endpoints.createQueryBuilder('e').where({ ownerId }), query);
  }

  async update(tx: Transaction, id: string, changes: Partial<WebhookEndpoint>): Promise<void> {
    await tx.getRepository(WebhookEndpoint).update({ id }, changes);
  }

  async remove(tx: Transaction, id: string): Promise<void> {
    await tx.getRepository(WebhookEndpoint).delete({ id });
  }

  /** Locks in id order first, as `lockSubscribers` does, so that the two cannot deadlock. */
  async removeByOwner(tx: Transaction, ownerId: string): Promise<void> {
    const endpoints = tx.getRepository(WebhookEndpoint);
    const locked = await endpoints.find({
      select: { id: true },
      where: { ownerId },
      order: { id: 'ASC' },
      lock: { mode: 'pessimistic_write' },
    });
    if (locked.length > 0) await endpoints.delete({ id: Any(locked.map(({ id }) => id)) });
  }

  /** Locks and returns the enabled endpoints of these users and of the admins, except those of suspended accounts. */
  lockSubscribers(tx: Transaction, userIds: string[]): Promise<Subscriber[]> {
    return tx.query<Subscriber>(sql`
      SELECT e.id, e.owner_id, e.events, u.role = 'admin' AS is_admin
      FROM webhook_endpoints e JOIN users u ON u.id = e.owner_id
      WHERE e.owner_id = ANY (${userIds}::uuid[] || ARRAY(SELECT id FROM users WHERE role = 'admin'))
        AND e.disabled_reason IS NULL AND u.suspended_at IS NULL AND u.deleted_at IS NULL
      ORDER BY e.id FOR NO KEY UPDATE OF e`);
  }

  async markDue(tx: Transaction, ids: string[]): Promise<void> {
    await tx.getRepository(WebhookEndpoint).update({ id: Any(ids) }, { dueAt: () => 'least(due_at, now())' });
  }

  leaseDue(limit: number, milliseconds: number): Promise<WebhookEndpoint[]> {
    return this.database.query<WebhookEndpoint>(sql`
      UPDATE webhook_endpoints SET leased_until = now() + ${milliseconds} * interval '1 millisecond'
      WHERE id = ANY (ARRAY(
        SELECT id FROM webhook_endpoints
        WHERE due_at <= now() AND (leased_until IS NULL OR leased_until < now())
        ORDER BY due_at LIMIT ${limit} FOR NO KEY UPDATE SKIP LOCKED))
      RETURNING ${COLUMNS}`);
  }

  /** Ends the lease. An endpoint with more deliveries due goes to the back of the queue. */
  async release(tx: Transaction, id: string, failingSince: Date | null): Promise<void> {
    await tx.execute(sql`
      UPDATE webhook_endpoints e SET leased_until = NULL, failing_since = ${failingSince}, due_at = (
        SELECT greatest(next_attempt_at, now()) FROM webhook_deliveries
        WHERE endpoint_id = e.id AND status = 'pending' ORDER BY next_attempt_at LIMIT 1)
      WHERE id = ${id}`);
  }
}
