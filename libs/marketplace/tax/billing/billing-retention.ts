import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { JobQueue } from '#libs/platform/jobs';
import { toTaxEvidenceView } from '../evidence/tax-evidence.dto.js';
import { TaxEvidenceRepository } from '../evidence/tax-evidence.repository.js';
import { BillingProfilesRepository } from './billing-profiles.repository.js';
import { OrderBillingsRepository } from './order-billings.repository.js';

/** As long as a payment that is under way is watched. */
const KEEP_AFTER_EXPIRY = 90 * 86_400_000;

/** A paid order's billing is a tax record, and stays. An unpaid order's goes once no payment can come any more. */
@Injectable()
export class BillingRetention implements OnModuleInit {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly personalData: PersonalDataRegistry,
    private readonly profiles: BillingProfilesRepository,
    private readonly orderBillings: OrderBillingsRepository,
    private readonly evidence: TaxEvidenceRepository,
    private readonly jobs: JobQueue,
  ) {}

  onModuleInit(): void {
    this.jobs.schedule('delete-unpaid-billing', '41 3 * * *', () =>
      this.orderBillings.deleteOfOrdersExpiredBefore(this.database, new Date(Date.now() - KEEP_AFTER_EXPIRY)),
    );
    this.personalData.register({
      name: 'billing',
      export: async (executor, id) => ({
        remembered: await this.profiles.find(executor, id),
        tax_evidence: (await this.evidence.findByBuyer(executor, id)).map(toTaxEvidenceView),
      }),
      erase: (tx, userId) => this.erase(tx, userId),
    });
  }

  private async erase(tx: Transaction, userId: string): Promise<void> {
    await this.profiles.delete(tx, userId);
    // With polling off, that an order is not watched says nothing of its payment.
    if (this.settings.REFUND_RECONCILE_AFTER !== 'off') await this.orderBillings.deleteOfClosedOrders(tx, userId);
  }
}
