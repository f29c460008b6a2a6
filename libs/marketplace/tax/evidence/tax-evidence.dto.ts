import { ApiProperty } from '@nestjs/swagger';
import { ApiId, ApiText, ApiTime, BooleanField, PagedPeriodQuery, UuidField } from '#libs/platform/http';
import type { OrderBilling } from '../billing/order-billing.entity.js';

export class TaxEvidenceQuery extends PagedPeriodQuery {
  @UuidField({ optional: true }) order_id?: string;
  @BooleanField({ optional: true }) disagrees?: boolean;
}

export class TaxEvidenceView {
  @ApiId() order_id!: string;
  @ApiText('DE', { description: 'As the buyer gave it. The tax follows it.' }) billing_country!: string;
  @ApiText('203.0.113.7', { nullable: true }) ip_address!: string | null;
  @ApiText('US', { nullable: true, description: 'Null if none is reported, or the report is not recognised.' })
  card_country!: string | null;
  @ApiText('UNITEDSTATES', { nullable: true, description: "In the provider's words." })
  reported_card_country!: string | null;
  @ApiProperty({ example: true, description: 'The card is from another country than the billing.' })
  disagrees!: boolean;
  @ApiTime({ description: "The order's." }) created_at!: Date;
}

export function toTaxEvidenceView(billing: OrderBilling): TaxEvidenceView {
  return {
    order_id: billing.orderId,
    billing_country: billing.country,
    ip_address: billing.ipAddress,
    card_country: billing.cardCountry,
    reported_card_country: billing.reportedCardCountry,
    disagrees: billing.cardCountry !== null && billing.cardCountry !== billing.country,
    created_at: billing.createdAt,
  };
}
