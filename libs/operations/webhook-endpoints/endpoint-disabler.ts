import { Injectable } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import type { Transaction } from '#libs/platform/database';
import { WebhookDeliveriesRepository } from './webhook-deliveries.repository.js';
import type { DisabledReason } from './webhook-endpoint.entity.js';
import { WebhookEndpointsRepository } from './webhook-endpoints.repository.js';

@Injectable()
export class EndpointDisabler {
  constructor(
    private readonly endpoints: WebhookEndpointsRepository,
    private readonly deliveries: WebhookDeliveriesRepository,
    private readonly audit: AuditService,
  ) {}

  /** Its pending deliveries become `failed`, to be resent once it is enabled again. The endpoint must be locked. */
  async disable(tx: Transaction, id: string, reason: DisabledReason, actorId: string | null): Promise<void> {
    await this.endpoints.update(tx, id, { disabledReason: reason, dueAt: null });
    await this.deliveries.failPending(tx, id);
    await this.audit.record(tx, {
      actorId,
      action: 'webhook_endpoint.disabled',
      resourceType: 'webhook_endpoint',
      resourceId: id,
      details: { reason },
    });
  }
}
