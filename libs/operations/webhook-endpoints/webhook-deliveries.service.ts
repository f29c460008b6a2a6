import { Injectable } from '@nestjs/common';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { DeliveryScheduler } from './delivery-scheduler.js';
import { WebhookDeliveriesRepository } from './webhook-deliveries.repository.js';
import { toDeliveryView, type WebhookDeliveriesQuery, type WebhookDeliveryView } from './webhook-delivery.dto.js';
import { WebhookEndpointsRepository } from './webhook-endpoints.repository.js';
import { orNotFound } from './webhook-endpoints.service.js';

export interface WebhookDeliveryPage {
  deliveries: WebhookDeliveryView[];
  next_cursor: string | null;
}

@Injectable()
export class WebhookDeliveriesService {
  constructor(
    private readonly database: Database,
    private readonly endpoints: WebhookEndpointsRepository,
    private readonly deliveries: WebhookDeliveriesRepository,
    private readonly scheduler: DeliveryScheduler,
  ) {}

  async list(endpointId: string, query: WebhookDeliveriesQuery): Promise<WebhookDeliveryPage> {
    const page = await this.deliveries.findPage(endpointId, query);
    return { deliveries: page.rows.map(toDeliveryView), next_cursor: page.nextCursor };
  }

  resend(endpointId: string, id: string): Promise<WebhookDeliveryView> {
    return this.database.transaction(async (tx) => {
      if (orNotFound(await this.endpoints.lock(tx, endpointId)).disabledReason) {
        throw new Problem(409, 'endpoint_disabled', 'The endpoint is disabled. Set its status to enabled first.');
      }
      const delivery = await this.deliveries.requeue(tx, endpointId, id);
      if (!delivery) throw Problem.notFound('delivery');
      await this.endpoints.markDue(tx, [endpointId]);
      tx.afterCommit(this.scheduler.wake);
      return toDeliveryView(delivery);
    });
  }
}
