import { Injectable } from '@nestjs/common';
import { Brackets, IsNull, Not } from 'typeorm';
import { User } from '#libs/accounts/users';
import { columnsOf, Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page } from '#libs/platform/http';
import type { RefundRequestsQuery } from './refund-request.dto.js';
import { RefundRequest } from './refund-request.entity.js';

const COLUMNS = columnsOf(RefundRequest, 'q');
const keyset = Keyset.newestFirst('q');

@Injectable()
export class RefundRequestsRepository {
  constructor(private readonly database: Database) {}

  async insert(tx: Transaction, request: RefundRequest): Promise<void> {
    await tx.getRepository(RefundRequest).insert(request);
  }

  async update(tx: Transaction, id: string, changes: Partial<RefundRequest>): Promise<void> {
    await tx.getRepository(RefundRequest).update({ id }, changes);
  }

  find(id: string, executor: Executor = this.database): Promise<RefundRequest | null> {
    return executor.getRepository(RefundRequest).findOneBy({ id });
  }

  findByOrder(tx: Transaction, orderId: string): Promise<RefundRequest[]> {
    return tx.getRepository(RefundRequest).findBy({ orderId });
  }

  /** The order's open and closed requests, and the approved ones whose refund has failed. */
  findUnfinished(tx: Transaction, orderId: string): Promise<RefundRequest[]> {
    return tx.query<RefundRequest>(sql`
      SELECT ${COLUMNS} FROM refund_requests q LEFT JOIN refunds r ON r.id = q.refund_id
      WHERE q.order_id = ${orderId} AND (q.status IN ('open', 'closed') OR r.status = 'failed')
      ORDER BY q.created_at`);
  }

  findOverdue(limit: number): Promise<RefundRequest[]> {
    return this.database.query<RefundRequest>(sql`
      SELECT ${COLUMNS} FROM refund_requests q
      WHERE status = 'open' AND escalated_at IS NULL AND answer_by <= now() ORDER BY answer_by LIMIT ${limit}`);
  }

  /** With a `userId`, only the requests that they made or received. */
  list(
    userId: string | undefined,
    query: RefundRequestsQuery,
    executor: Executor = this.database,
  ): Promise<Page<RefundRequest>> {
    const { status, order_id: orderId, role, escalated } = query;
    const builder = executor.getRepository(RefundRequest).createQueryBuilder('q');
    if (status) builder.andWhere({ status });
    if (orderId) builder.andWhere({ orderId });
    if (escalated !== undefined) builder.andWhere({ escalatedAt: escalated ? Not(IsNull()) : IsNull() });
    if (userId) {
      const parties = (role ? [role] : ['buyer', 'seller']).map((party) => ({ [`${party}Id`]: userId }));
      builder.andWhere(new Brackets((either) => either.where(parties)));
    }
    return keyset.paginate(builder, query);
  }

  async findTitles(itemIds: string[]): Promise<Map<string, string>> {
    const items = await this.database.query<{ id: string; title: string }>(sql`
      SELECT id, title FROM order_items WHERE id = ANY(${itemIds})`);
    return new Map(items.map(({ id, title }) => [id, title]));
  }

  async findAdminIds(tx: Transaction): Promise<string[]> {
    const admins = await tx.getRepository(User).findBy({ role: 'admin', suspendedAt: IsNull(), deletedAt: IsNull() });
    return admins.map(({ id }) => id);
  }

  /** Erases what the user wrote, and ends the wait for their answers. */
  async erase(tx: Transaction, userId: string): Promise<void> {
    const requests = tx.getRepository(RefundRequest);
    await requests.update({ buyerId: userId }, { reason: null });
    await requests.update({ sellerId: userId, decidedBy: userId }, { note: null });
    await requests.update({ sellerId: userId, status: 'open', escalatedAt: IsNull() }, { answerBy: () => 'now()' });
  }
}
