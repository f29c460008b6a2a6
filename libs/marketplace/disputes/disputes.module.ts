import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AlertsModule } from '#libs/marketplace/alerts';
import { OrdersModule } from '#libs/marketplace/orders';
import { HyperswitchModule } from '#libs/marketplace/providers';
import { DisputeStateMachine } from './dispute-state-machine.js';
import { Dispute } from './dispute.entity.js';
import { DisputesRepository } from './disputes.repository.js';
import { DisputesService } from './disputes.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([Dispute]), AlertsModule, HyperswitchModule, OrdersModule],
  providers: [DisputeStateMachine, DisputesRepository, DisputesService],
  exports: [DisputesService],
})
export class DisputesModule {}
