import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { BillingProfile } from './billing/billing-profile.entity.js';
import { BillingProfilesRepository } from './billing/billing-profiles.repository.js';
import { BillingService } from './billing/billing.service.js';
import { OrderBilling } from './billing/order-billing.entity.js';
import { OrderBillingsRepository } from './billing/order-billings.repository.js';
import { TaxRate } from './rates/tax-rate.entity.js';
import { TaxRatesRepository } from './rates/tax-rates.repository.js';
import { TaxService } from './tax.service.js';

const EXPORTED = [BillingService, OrderBillingsRepository, TaxService];

@Module({
  imports: [TypeOrmModule.forFeature([BillingProfile, OrderBilling, TaxRate])],
  providers: [...EXPORTED, BillingProfilesRepository, TaxRatesRepository],
  exports: EXPORTED,
})
export class TaxModule {}
