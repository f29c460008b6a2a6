import { Module } from '@nestjs/common';
import { AuditModule } from '#libs/accounts/audit';
import { AlertsModule } from '#libs/marketplace/alerts';
import { DisputesModule } from '#libs/marketplace/disputes';
import { LedgerModule } from '#libs/marketplace/ledger';
import { OrdersModule } from '#libs/marketplace/orders';
import { PayoutsModule } from '#libs/marketplace/payouts';
import { ProviderWebhooksModule } from '#libs/marketplace/provider-webhooks';
import { RefundsModule } from '#libs/marketplace/refunds';
import { AdminAlertsController } from './alerts/admin-alerts.controller.js';
import { AdminAlertsService } from './alerts/admin-alerts.service.js';
import { BooksController } from './books/books.controller.js';
import { BooksService } from './books/books.service.js';
import { TimelineRepository } from './books/timeline.repository.js';

@Module({
  imports: [
    AlertsModule,
    AuditModule,
    DisputesModule,
    LedgerModule,
    OrdersModule,
    PayoutsModule,
    ProviderWebhooksModule,
    RefundsModule,
  ],
  controllers: [AdminAlertsController, BooksController],
  providers: [AdminAlertsService, BooksService, TimelineRepository],
})
export class BackOfficeModule {}
