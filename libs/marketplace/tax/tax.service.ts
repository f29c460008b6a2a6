import { Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import type { Executor } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import type { BillingView } from './billing/billing.dto.js';
import { TaxRatesRepository } from './rates/tax-rates.repository.js';

export interface AppliedTax {
  country: string;
  rateBps: number;
}

@Injectable()
export class TaxService {
  constructor(
    private readonly settings: Settings,
    private readonly rates: TaxRatesRepository,
  ) {}

  /** Null with tax off. A country with no rate in force is taxed at 0. */
  async rateFor(executor: Executor, billing: BillingView | null, at: Date): Promise<AppliedTax | null> {
    if (this.settings.TAX_MODE === 'off') return null;
    if (!billing) {
      throw new Problem(400, 'billing_required', "The tax follows the buyer's country. Send it as billing.country.");
    }
    const rate = await this.rates.findInForce(executor, billing.country, at);
    return { country: billing.country, rateBps: rate?.rateBps ?? 0 };
  }
}
