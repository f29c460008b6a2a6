import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { BillingProfile } from './billing/billing-profile.entity.js';
import { BillingProfilesRepository } from './billing/billing-profiles.repository.js';
import { BillingRetention } from './billing/billing-retention.js';
import { BillingController } from './billing/billing.controller.js';
import { BillingService } from './billing/billing.service.js';
import { OrderBilling } from './billing/order-billing.entity.js';
import { OrderBillingsRepository } from './billing/order-billings.repository.js';
import { TaxEvidenceController } from './evidence/tax-evidence.controller.js';
import { TaxEvidenceRepository } from './evidence/tax-evidence.repository.js';
import { TaxEvidenceService } from './evidence/tax-evidence.service.js';
import { TaxRate } from './rates/tax-rate.entity.js';
import { TaxRatesController } from './rates/tax-rates.controller.js';
import { TaxRatesRepository } from './rates/tax-rates.repository.js';
import { TaxRatesService } from './rates/tax-rates.service.js';
import { TaxService } from './tax.service.js';

const EXPORTED = [BillingService, OrderBillingsRepository, TaxEvidenceService, TaxService];

@Module({
  imports: [TypeOrmModule.forFeature([BillingProfile, OrderBilling, TaxRate]), AuditModule, UsersModule],
  controllers: [BillingController, TaxEvidenceController, TaxRatesController],
  providers: [
    ...EXPORTED,
    BillingProfilesRepository,
    BillingRetention,
    TaxEvidenceRepository,
    TaxRatesRepository,
    TaxRatesService,
  ],
  exports: EXPORTED,
})
export class TaxModule {}
