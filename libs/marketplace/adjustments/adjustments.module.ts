import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { UsersModule } from '#libs/accounts/users';
import { LedgerModule } from '#libs/marketplace/ledger';
import { PayoutsModule } from '#libs/marketplace/payouts';
import { IdempotencyModule } from '#libs/platform/idempotency';
import { AdjustmentBookingService } from './adjustment-booking.service.js';
import { AdjustmentChecksService } from './adjustment-checks.service.js';
import { Adjustment } from './adjustment.entity.js';
import { AdjustmentsController } from './adjustments.controller.js';
import { AdjustmentsRepository } from './adjustments.repository.js';
import { AdjustmentsService } from './adjustments.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([Adjustment]), IdempotencyModule, LedgerModule, PayoutsModule, UsersModule],
  controllers: [AdjustmentsController],
  providers: [AdjustmentBookingService, AdjustmentChecksService, AdjustmentsRepository, AdjustmentsService],
})
export class AdjustmentsModule {}
