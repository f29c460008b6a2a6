import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DisputesModule } from '#libs/marketplace/disputes';
import { OrdersModule } from '#libs/marketplace/orders';
import { PayoutsModule } from '#libs/marketplace/payouts';
import { HyperswitchModule, StripeModule } from '#libs/marketplace/providers';
import { RefundsModule } from '#libs/marketplace/refunds';
import { ProviderEvent } from './provider-event.entity.js';
import { ProviderEventsRepository } from './provider-events.repository.js';
import { ProviderListCursor } from './provider-list-cursor.entity.js';
import { ProviderListCursorsRepository } from './provider-list-cursors.repository.js';
import { ProviderListReconciler } from './provider-list-reconciler.js';
import { ProviderWebhooksController } from './provider-webhooks.controller.js';
import { ProviderWebhooksService } from './provider-webhooks.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([ProviderEvent, ProviderListCursor]),
    DisputesModule,
    HyperswitchModule,
    OrdersModule,
    PayoutsModule,
    RefundsModule,
    StripeModule,
  ],
  controllers: [ProviderWebhooksController],
  providers: [ProviderEventsRepository, ProviderListCursorsRepository, ProviderListReconciler, ProviderWebhooksService],
  exports: [ProviderEventsRepository],
})
export class ProviderWebhooksModule {}
