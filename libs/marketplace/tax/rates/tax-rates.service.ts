import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { Database, type Transaction } from '#libs/platform/database';
import { STANDARD_RATES } from './standard-rates.js';
import { type TaxRateInput, type TaxRateView, toTaxRateView } from './tax-rate.dto.js';
import type { TaxRate } from './tax-rate.entity.js';
import { TaxRatesRepository } from './tax-rates.repository.js';

export interface SeedReport {
  added: string[];
  /** The countries for which an admin has set a rate. */
  edited: string[];
}

@Injectable()
export class TaxRatesService {
  constructor(
    private readonly database: Database,
    private readonly rates: TaxRatesRepository,
    private readonly audit: AuditService,
  ) {}

  async list(): Promise<TaxRateView[]> {
    const [rates, now] = [await this.rates.findAll(this.database), new Date()];
    const inForce = (country: string) => rates.find((rate) => rate.country === country && rate.validFrom <= now);
    return rates.map((rate) => toTaxRateView(rate, inForce(rate.country)));
  }

  set(admin: Caller, country: string, input: TaxRateInput): Promise<TaxRateView> {
    return this.database.transaction(async (tx) => {
      await this.rates.lock(tx);
      const now = new Date();
      const rate = {
        country,
        validFrom: input.valid_from ?? now,
        rateBps: input.rate_bps,
        isSeeded: false,
        updatedAt: now,
      };
      await this.save(tx, rate, admin.id);
      return toTaxRateView(rate, await this.rates.findInForce(tx, country, now));
    });
  }

  /** Leaves a country alone once an admin has set a rate for it: a seeded rate with a later date would displace theirs. */
  seed(): Promise<SeedReport> {
    return this.database.transaction(async (tx) => {
      await this.rates.lock(tx);
      const stored = await this.rates.findAll(tx);
      const report: SeedReport = { added: [], edited: [] };
      for (const [country, rateBps, day] of STANDARD_RATES) {
        const validFrom = new Date(day);
        const known = stored.filter((rate) => rate.country === country);
        if (known.some(({ isSeeded }) => !isSeeded)) {
          report.edited.push(country);
        } else if (known.every((rate) => rate.validFrom < validFrom)) {
          await this.save(tx, { country, validFrom, rateBps, isSeeded: true, updatedAt: new Date() }, null);
          report.added.push(country);
        }
      }
      return report;
    });
  }

  private async save(tx: Transaction, rate: TaxRate, actorId: string | null): Promise<void> {
    const { country, rateBps, validFrom } = rate;
    const previous = await this.rates.findInForce(tx, country, validFrom);
    await this.rates.save(tx, rate);
    await this.audit.record(tx, {
      actorId,
      action: 'tax_rate.set',
      resourceType: 'tax_rate',
      resourceId: country,
      details: { rate_bps: rateBps, valid_from: validFrom, previous_rate_bps: previous?.rateBps ?? null },
    });
  }
}
