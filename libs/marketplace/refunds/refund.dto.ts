import { ApiProperty } from '@nestjs/swagger';
import { MAX_AMOUNT } from '#libs/marketplace/money';
import { MAX_ORDER_ITEMS } from '#libs/marketplace/orders';
import { ApiChoice, ApiId, ApiInteger, ApiText, IntField, StringField, UuidField } from '#libs/platform/http';

export class RefundInput {
  @StringField({ minLength: 0, maxLength: 1000, example: 'Bought by mistake.', optional: true }) reason?: string;

  @UuidField({
    each: { minItems: 1, maxItems: MAX_ORDER_ITEMS },
    optional: true,
    description: "Ids from the order's `items`. Without it, all that the caller may refund.",
  })
  item_ids?: string[];

  @IntField({
    min: 1,
    max: MAX_AMOUNT,
    example: 300,
    optional: true,
    description: 'For a seller or an admin: minor units, spread over the items in proportion to what remains of them.',
  })
  amount?: number;
}

export class OpenedRefundView {
  @ApiId() id!: string;
  @ApiChoice(['pending'], { description: "The outcome shows in the order's `refunds`." }) status!: string;
  @ApiInteger(1000) amount!: number;
  @ApiText('EUR') currency!: string;
}

export class RefundAnswerView {
  @ApiProperty() refund!: OpenedRefundView;
  @ApiText('The refund is under way. It is final once the payment provider confirms it.') message!: string;
}
