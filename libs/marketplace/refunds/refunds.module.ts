import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { UsersModule } from '#libs/accounts/users';
import { AlertsModule } from '#libs/marketplace/alerts';
import { OrdersModule } from '#libs/marketplace/orders';
import { HyperswitchModule } from '#libs/marketplace/providers';
import { IdempotencyModule } from '#libs/platform/idempotency';
import { RefundAlertsService } from './refund-alerts.service.js';
import { RefundExcessService } from './refund-excess.service.js';
import { RefundItem } from './refund-item.entity.js';
import { RefundReconciler } from './refund-reconciler.js';
import { RefundSender } from './refund-sender.js';
import { RefundSettlementService } from './refund-settlement.service.js';
import { RefundStateMachine } from './refund-state-machine.js';
import { Refund } from './refund.entity.js';
import { RefundsPersonalData } from './refunds-personal-data.js';
import { RefundsController } from './refunds.controller.js';
import { RefundsRepository } from './refunds.repository.js';
import { RefundsService } from './refunds.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Refund, RefundItem]),
    AlertsModule,
    HyperswitchModule,
    IdempotencyModule,
    OrdersModule,
    UsersModule,
  ],
  controllers: [RefundsController],
  providers: [
    RefundAlertsService,
    RefundExcessService,
    RefundStateMachine,
    RefundsPersonalData,
    RefundReconciler,
    RefundSender,
    RefundSettlementService,
    RefundsRepository,
    RefundsService,
  ],
  exports: [
    RefundAlertsService,
    RefundExcessService,
    RefundSender,
    RefundsService,
    RefundStateMachine,
    RefundSettlementService,
  ],
})
export class RefundsModule {}
