import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { EventsModule } from '#libs/platform/events';
import { DeliveryBatchService } from './delivery-batch.service.js';
import { DeliveryScheduler } from './delivery-scheduler.js';
import { EndpointDisabler } from './endpoint-disabler.js';
import { EndpointOwnerLookup } from './endpoint-owner-lookup.js';
import { EndpointSecretsService } from './endpoint-secrets.service.js';
import { WebhookCleanupService } from './webhook-cleanup.service.js';
import { WebhookDeliveriesController } from './webhook-deliveries.controller.js';
import { WebhookDeliveriesRepository } from './webhook-deliveries.repository.js';
import { WebhookDeliveriesService } from './webhook-deliveries.service.js';
import { WebhookDelivery } from './webhook-delivery.entity.js';
import { WebhookEndpoint } from './webhook-endpoint.entity.js';
import { WebhookEndpointsController } from './webhook-endpoints.controller.js';
import { WebhookEndpointsRepository } from './webhook-endpoints.repository.js';
import { WebhookEndpointsService } from './webhook-endpoints.service.js';
import { WebhookFanOut } from './webhook-fan-out.js';
import { WebhookSender } from './webhook-sender.js';

@Module({
  imports: [TypeOrmModule.forFeature([WebhookEndpoint, WebhookDelivery]), AuditModule, EventsModule, UsersModule],
  controllers: [WebhookEndpointsController, WebhookDeliveriesController],
  providers: [
    DeliveryBatchService,
    DeliveryScheduler,
    EndpointDisabler,
    EndpointOwnerLookup,
    EndpointSecretsService,
    WebhookDeliveriesRepository,
    WebhookDeliveriesService,
    WebhookEndpointsRepository,
    WebhookEndpointsService,
    WebhookFanOut,
    WebhookCleanupService,
    WebhookSender,
  ],
})
export class WebhookEndpointsModule {}
