import { ApiProperty } from '@nestjs/swagger';
import { ApiChoice, ApiInteger, ApiText, ApiTime, DateField, IntField } from '#libs/platform/http';
import type { TaxRate } from './tax-rate.entity.js';

export class TaxRateInput {
  @IntField({ min: 0, max: 10_000, example: 1900, description: 'In basis points: 19% is 1900.' })
  rate_bps!: number;

  @DateField({ optional: true, description: 'Unless given, now. A bare date is midnight UTC.' })
  valid_from?: Date;
}

export class TaxRateView {
  @ApiText('DE') country!: string;
  @ApiInteger(1900) rate_bps!: number;
  @ApiTime() valid_from!: Date;
  @ApiProperty({ example: true, description: 'Whether an order made now gets this rate.' }) in_force!: boolean;
  @ApiChoice(['seed', 'admin']) source!: string;
  @ApiTime() updated_at!: Date;
}

export class TaxRatesView {
  @ApiProperty({ type: [TaxRateView], description: 'By country, and latest first.' }) tax_rates!: TaxRateView[];
}

export function toTaxRateView(rate: TaxRate, inForce: TaxRate | null | undefined): TaxRateView {
  return {
    country: rate.country,
    rate_bps: rate.rateBps,
    valid_from: rate.validFrom,
    in_force: inForce?.validFrom.getTime() === rate.validFrom.getTime(),
    source: rate.isSeeded ? 'seed' : 'admin',
    updated_at: rate.updatedAt,
  };
}
