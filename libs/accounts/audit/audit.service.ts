import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database, type Executor, sql } from '#libs/platform/database';
import { requestContext } from '#libs/platform/observability';

export interface AuditEntry {
  /** Null for the system, a provider or someone who is not signed in. */
  actorId: string | null;
  /** Noun, then what happened: `refund.requested`. */
  action: `${string}.${string}`;
  resourceType: string;
  resourceId: string | null;
  /** snake_case, and never a secret or personal data: a record cannot be changed or deleted. */
  details?: Record<string, unknown>;
}

@Injectable()
export class AuditService {
  constructor(private readonly database: Database) {}

  /** Pass the transaction that makes the change, so that neither exists without the other. */
  async record(executor: Executor, entry: AuditEntry): Promise<void> {
    const context = requestContext.getStore();
    await executor.write(sql`
      INSERT INTO audit_records (id, actor_id, action, resource_type, resource_id, address, request_id, details)
      VALUES (${randomUUID()}, ${entry.actorId}, ${entry.action}, ${entry.resourceType}, ${entry.resourceId},
              ${context?.address}, ${context?.requestId}, ${entry.details ?? {}})`);
  }

  /** A record whose resource is an account. Its actor is that same user unless one is given. */
  recordAboutUser(
    executor: Executor,
    action: AuditEntry['action'],
    userId: string,
    { actorId = userId, details }: Partial<Pick<AuditEntry, 'actorId' | 'details'>> = {},
  ): Promise<void> {
    return this.record(executor, { actorId, action, resourceType: 'user', resourceId: userId, details });
  }

  /** Whether the user has proved who they are from this request's address in the last 90 days. */
  async hasActedFromHere(userId: string): Promise<boolean> {
    const record = await this.database.first(sql`
      SELECT id FROM audit_records
      WHERE actor_id = ${userId} AND address = ${requestContext.getStore()?.address}
        AND created_at > now() - interval '90 days'
      LIMIT 1`);
    return record !== undefined;
  }
}
