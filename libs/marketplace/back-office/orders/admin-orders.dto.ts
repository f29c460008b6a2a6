import { ApiProperty, IntersectionType } from '@nestjs/swagger';
import { OrderFiltersQuery } from '#libs/marketplace/orders';
import { BalancesView, PayoutHoldView } from '#libs/marketplace/payouts';
import { PeriodQuery, StringField, UuidField } from '#libs/platform/http';

export class AdminOrdersQuery extends IntersectionType(OrderFiltersQuery, PeriodQuery) {
  @StringField({ maxLength: 254, example: 'buyer@example.com', optional: true, description: 'In any letter case.' })
  buyer_email?: string;

  @UuidField({ optional: true }) buyer_id?: string;
  @UuidField({ optional: true, description: 'The seller of an item, or a payee of its split.' }) seller_id?: string;
}

export class ManagedBalancesView extends BalancesView {
  @ApiProperty({ type: PayoutHoldView, nullable: true }) payout_hold!: PayoutHoldView | null;
}
