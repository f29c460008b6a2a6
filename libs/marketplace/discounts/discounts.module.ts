import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DiscountGuesses } from './discount-guesses.entity.js';
import { DiscountHold } from './discount-hold.entity.js';
import { Discount } from './discount.entity.js';
import { RedemptionsRepository } from './redemptions.repository.js';
import { RedemptionsService } from './redemptions.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([Discount, DiscountGuesses, DiscountHold])],
  providers: [RedemptionsRepository, RedemptionsService],
  exports: [RedemptionsService],
})
export class DiscountsModule {}
