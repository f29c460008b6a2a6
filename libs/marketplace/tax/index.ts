export { BillingInput, BillingView } from './billing/billing.dto.js';
export { BillingService } from './billing/billing.service.js';
export type { OrderBilling } from './billing/order-billing.entity.js';
export { OrderBillingsRepository } from './billing/order-billings.repository.js';
export { TaxEvidenceService } from './evidence/tax-evidence.service.js';
export { TaxRatesService } from './rates/tax-rates.service.js';
export { TaxModule } from './tax.module.js';
export { type AppliedTax, TaxService } from './tax.service.js';
