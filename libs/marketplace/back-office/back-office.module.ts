import { Module } from '@nestjs/common';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { AlertsModule } from '#libs/marketplace/alerts';
import { DisputesModule } from '#libs/marketplace/disputes';
import { LedgerModule } from '#libs/marketplace/ledger';
import { OrdersModule } from '#libs/marketplace/orders';
import { PayoutsModule } from '#libs/marketplace/payouts';
import { ProviderWebhooksModule } from '#libs/marketplace/provider-webhooks';
import { RefundsModule } from '#libs/marketplace/refunds';
import { IdempotencyModule } from '#libs/platform/idempotency';
import { AdminAlertsController } from './alerts/admin-alerts.controller.js';
import { AdminAlertsService } from './alerts/admin-alerts.service.js';
import { AdminLedgerController } from './ledger/admin-ledger.controller.js';
import { LedgerChecksRepository } from './ledger/ledger-checks.repository.js';
import { LedgerVerificationService } from './ledger/ledger-verification.service.js';
import { AdminOrdersController } from './orders/admin-orders.controller.js';
import { AdminOrdersService } from './orders/admin-orders.service.js';
import { TimelineRepository } from './orders/timeline.repository.js';
import { AdminProviderEventsController } from './provider-events/admin-provider-events.controller.js';
import { AdminProviderEventsService } from './provider-events/admin-provider-events.service.js';

@Module({
  imports: [
    AlertsModule,
    AuditModule,
    DisputesModule,
    IdempotencyModule,
    LedgerModule,
    OrdersModule,
    PayoutsModule,
    ProviderWebhooksModule,
    RefundsModule,
    UsersModule,
  ],
  controllers: [AdminAlertsController, AdminLedgerController, AdminOrdersController, AdminProviderEventsController],
  providers: [
    AdminAlertsService,
    AdminOrdersService,
    AdminProviderEventsService,
    LedgerChecksRepository,
    LedgerVerificationService,
    TimelineRepository,
  ],
})
export class BackOfficeModule {}
