import { Injectable } from '@nestjs/common';
import type { Executor } from '#libs/platform/database';
import { requestContext } from '#libs/platform/observability';
import { AuditRepository } from './audit.repository.js';

const KNOWN_ADDRESS_DAYS = 90;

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
  constructor(private readonly records: AuditRepository) {}

  /** Pass the transaction that makes the change, so that the change and its record commit together. */
  async record(executor: Executor, entry: AuditEntry): Promise<void> {
    const context = requestContext.getStore();
    await this.records.insert(executor, {
      ...entry,
      address: context?.address ?? null,
      requestId: context?.requestId ?? null,
      details: entry.details ?? {},
    });
  }

  /** Records an action on an account. The actor defaults to that same user. */
  recordAboutUser(
    executor: Executor,
    action: AuditEntry['action'],
    userId: string,
    { actorId = userId, details }: Partial<Pick<AuditEntry, 'actorId' | 'details'>> = {},
  ): Promise<void> {
    return this.record(executor, { actorId, action, resourceType: 'user', resourceId: userId, details });
  }

  /** Whether the user has been the actor of a record from this request's IP address in the last 90 days. */
  async isKnownAddress(userId: string): Promise<boolean> {
    const address = requestContext.getStore()?.address;
    return address ? this.records.existsWithinDays(userId, address, KNOWN_ADDRESS_DAYS) : false;
  }
}
