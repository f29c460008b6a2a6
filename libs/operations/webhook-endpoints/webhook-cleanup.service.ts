import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { JobQueue } from '#libs/platform/jobs';
import { WebhookDeliveriesRepository } from './webhook-deliveries.repository.js';
import { toEndpointView } from './webhook-endpoint.dto.js';
import { WebhookEndpointsRepository } from './webhook-endpoints.repository.js';

const RETENTION_DAYS = 30;
const BATCH_SIZE = 5000;

/** Deletes old deliveries, and includes a user's endpoints in the export and deletion of their account. */
@Injectable()
export class WebhookCleanupService implements OnModuleInit {
  constructor(
    private readonly jobs: JobQueue,
    private readonly personalData: PersonalDataRegistry,
    private readonly endpoints: WebhookEndpointsRepository,
    private readonly deliveries: WebhookDeliveriesRepository,
  ) {}

  onModuleInit(): void {
    this.jobs.schedule('delete-old-deliveries', '41 * * * *', async () => {
      let removed = BATCH_SIZE;
      while (removed === BATCH_SIZE) removed = await this.deliveries.removeFinished(RETENTION_DAYS, BATCH_SIZE);
    });
    this.personalData.register({
      name: 'webhook_endpoints',
      export: async (executor, userId) => (await this.endpoints.findByOwner(executor, userId)).map(toEndpointView),
      erase: (tx, userId) => this.endpoints.removeByOwner(tx, userId),
      // An admin's endpoints receive every user's events.
      handOver: async (tx, { id, role }) => {
        if (role !== 'admin') await this.endpoints.removeByOwner(tx, id);
      },
    });
  }
}
