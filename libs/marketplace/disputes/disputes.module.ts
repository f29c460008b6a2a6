import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AlertsModule } from '#libs/marketplace/alerts';
import { OrdersModule } from '#libs/marketplace/orders';
import { HyperswitchModule } from '#libs/marketplace/providers';
import { RefundsModule } from '#libs/marketplace/refunds';
import { ChargebacksService } from './chargebacks.service.js';
import { DisputeAlertsService } from './dispute-alerts.service.js';
import { DisputeItem } from './dispute-item.entity.js';
import { DisputeStateMachine } from './dispute-state-machine.js';
import { Dispute } from './dispute.entity.js';
import { DisputesRepository } from './disputes.repository.js';
import { DisputesService } from './disputes.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Dispute, DisputeItem]),
    AlertsModule,
    HyperswitchModule,
    OrdersModule,
    RefundsModule,
  ],
  providers: [ChargebacksService, DisputeAlertsService, DisputeStateMachine, DisputesRepository, DisputesService],
  exports: [DisputeAlertsService, DisputesService],
})
export class DisputesModule {}
