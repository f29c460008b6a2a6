import { ApiProperty } from '@nestjs/swagger';
import { ApiText, EnumField, NestedListField, PageQuery, UrlField, UuidField } from '#libs/platform/http';
import { OrderView } from './order-view.dto.js';

export const MAX_ORDER_ITEMS = 100;

export class OrderItemInput {
  @UuidField() product_id!: string;
}

export class OrderInput {
  @NestedListField(OrderItemInput, { minItems: 1, maxItems: MAX_ORDER_ITEMS }) items!: OrderItemInput[];

  @UrlField({
    example: 'https://app.example.com/thanks',
    optional: true,
    description: 'Where the checkout page sends the buyer afterwards.',
  })
  return_url?: string;
}

export class OrdersQuery extends PageQuery {
  @EnumField(['buyer', 'seller'], {
    optional: true,
    description: 'Only what you bought, or only what you sold. Without it an admin sees every order.',
  })
  as?: 'buyer' | 'seller';
}

export class PaymentView {
  @ApiText('pay_5f0c2d7a91b34e68a1c7d20e9b_secret_example', { nullable: true }) client_secret!: string | null;
  @ApiText('https://pay.example.com/payment_link/m_1/pay_5f0c2d7a', { nullable: true }) checkout_url!: string | null;
}

export class CheckoutView {
  @ApiProperty() order!: OrderView;
  @ApiProperty({ type: PaymentView, nullable: true, description: 'Null when there is nothing to pay.' })
  payment!: PaymentView | null;
}
