import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { DiscountGuessLimiter } from './discount-guess-limiter.js';
import { DiscountGuesses } from './discount-guesses.entity.js';
import { DiscountGuessesRepository } from './discount-guesses.repository.js';
import { DiscountHold } from './discount-hold.entity.js';
import { Discount } from './discount.entity.js';
import { DiscountsController } from './discounts.controller.js';
import { DiscountsRepository } from './discounts.repository.js';
import { DiscountsService } from './discounts.service.js';
import { RedemptionsRepository } from './redemptions.repository.js';
import { RedemptionsService } from './redemptions.service.js';

const EXPORTED = [DiscountGuessLimiter, RedemptionsService];

@Module({
  imports: [TypeOrmModule.forFeature([Discount, DiscountGuesses, DiscountHold]), AuditModule, UsersModule],
  controllers: [DiscountsController],
  providers: [...EXPORTED, DiscountGuessesRepository, DiscountsRepository, DiscountsService, RedemptionsRepository],
  exports: EXPORTED,
})
export class DiscountsModule {}
