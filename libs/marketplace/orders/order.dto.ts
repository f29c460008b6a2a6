import { ApiProperty } from '@nestjs/swagger';
import { MAX_CODE_LENGTH } from '#libs/marketplace/discounts';
import { MAX_AMOUNT } from '#libs/marketplace/money';
import { BillingInput } from '#libs/marketplace/tax';
import {
  ApiText,
  BooleanField,
  EnumField,
  IntField,
  NestedListField,
  OptionalNestedField,
  PageQuery,
  StringField,
  UrlField,
  UuidField,
} from '#libs/platform/http';
import { type OrderStatus, orderTransitions } from './order-transitions.js';
import { OrderView } from './order-view.dto.js';

export const MAX_ORDER_ITEMS = 100;

export class OrderItemInput {
  @UuidField() product_id!: string;

  @IntField({
    min: 0,
    max: MAX_AMOUNT,
    example: 1299,
    optional: true,
    description: "For a `pay_what_you_want` product: the buyer's price before any discount. Unless given, the least.",
  })
  amount?: number;
}

export class OrderInput {
  @NestedListField(OrderItemInput, { minItems: 1, maxItems: MAX_ORDER_ITEMS }) items!: OrderItemInput[];

  @UrlField({
    example: 'https://app.example.com/thanks',
    optional: true,
    description: 'Where the checkout page sends the buyer afterwards.',
  })
  return_url?: string;

  @IntField({
    min: 0,
    max: MAX_AMOUNT,
    example: 1000,
    optional: true,
    description: 'The total that the buyer was shown, in minor units. The order is refused if it would cost another.',
  })
  expected_total?: number;

  @StringField({
    minLength: 0,
    maxLength: MAX_CODE_LENGTH,
    example: 'SUMMER25',
    optional: true,
    description: 'In any letter case. Blank counts as none.',
  })
  discount_code?: string;

  @OptionalNestedField(BillingInput, 'Needed when tax is on and none is remembered. An order remembers it.')
  billing?: BillingInput;

  @BooleanField({ optional: true, description: "The buyer has agreed to the quote's `withdrawal_consent_wording`." })
  withdrawal_consent?: boolean;
}

export class OrderFiltersQuery extends PageQuery {
  @EnumField(orderTransitions.states, { optional: true }) status?: OrderStatus;

  @StringField({
    maxLength: 64,
    example: 'pay_5f0c2d7a91b34e68a1c7d20e9b',
    optional: true,
    description: 'As Hyperswitch adds it to the return URL.',
  })
  payment_id?: string;
}

export class OrdersQuery extends OrderFiltersQuery {
  @EnumField(['buyer', 'seller'], {
    optional: true,
    description: 'Only what you bought, or only what you sold. Without it an admin sees every order.',
  })
  role?: 'buyer' | 'seller';

  @EnumField(['buyer', 'seller'], { optional: true, description: 'Another name for `role`.' })
  as?: 'buyer' | 'seller';
}

export class PaymentView {
  @ApiText('pay_5f0c2d7a91b34e68a1c7d20e9b_secret_example', { nullable: true }) client_secret!: string | null;
  @ApiText('https://pay.example.com/payment_link/m_1/pay_5f0c2d7a', { nullable: true }) checkout_url!: string | null;
}

export class CheckoutView {
  @ApiProperty() order!: OrderView;
  @ApiProperty({ type: PaymentView, nullable: true, description: 'Null when the caller has nothing to pay.' })
  payment!: PaymentView | null;
}
