import { ApiProperty, OmitType, PickType } from '@nestjs/swagger';
import { BillingView } from '#libs/marketplace/tax';
import { ApiInteger, ApiText } from '#libs/platform/http';
import { OrderItemView, OrderView } from '../order-view.dto.js';

export class QuoteItemView extends OmitType(OrderItemView, ['id', 'refunded_amount', 'charged_back_amount']) {}

export class QuoteView extends PickType(OrderView, ['currency', 'discount_amount', 'tax_amount']) {
  @ApiInteger(1000, { description: "Send it as the order's `expected_total`." })
  total_amount!: number;

  @ApiProperty({ type: [QuoteItemView] }) items!: QuoteItemView[];

  @ApiProperty({ type: BillingView, nullable: true, description: 'As it was sent or, with tax on, is remembered.' })
  billing!: BillingView | null;

  @ApiText('I ask for delivery to begin at once.', { description: 'Show it beside the box for `withdrawal_consent`.' })
  withdrawal_consent_wording!: string;
}
