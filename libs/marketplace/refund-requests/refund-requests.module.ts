import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { UsersModule } from '#libs/accounts/users';
import { AlertsModule } from '#libs/marketplace/alerts';
import { OrdersModule } from '#libs/marketplace/orders';
import { RefundsModule } from '#libs/marketplace/refunds';
import { IdempotencyModule } from '#libs/platform/idempotency';
import { MailModule } from '#libs/platform/mail';
import { RefundDecisionsService } from './refund-decisions.service.js';
import { RefundRequestMailService } from './refund-request-mail.service.js';
import { RefundRequestStateMachine } from './refund-request-state-machine.js';
import { RefundRequestWatcher } from './refund-request-watcher.js';
import { RefundRequest } from './refund-request.entity.js';
import { RefundRequestsController } from './refund-requests.controller.js';
import { RefundRequestsRepository } from './refund-requests.repository.js';
import { RefundRequestsService } from './refund-requests.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([RefundRequest]),
    AlertsModule,
    IdempotencyModule,
    MailModule,
    OrdersModule,
    RefundsModule,
    UsersModule,
  ],
  controllers: [RefundRequestsController],
  providers: [
    RefundDecisionsService,
    RefundRequestMailService,
    RefundRequestsRepository,
    RefundRequestsService,
    RefundRequestStateMachine,
    RefundRequestWatcher,
  ],
})
export class RefundRequestsModule {}
