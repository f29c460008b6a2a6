import { ApiProperty } from '@nestjs/swagger';
import {
  ApiId,
  ApiInteger,
  ApiText,
  ApiTime,
  DateField,
  EXAMPLE_ID,
  IntField,
  StringField,
  UuidField,
} from '#libs/platform/http';
import { MAX_CODE_LENGTH } from './discount-code.js';
import type { Discount } from './discount.entity.js';

export class CreateDiscountInput {
  @StringField({
    maxLength: MAX_CODE_LENGTH,
    example: 'SUMMER25',
    description: 'In any script. Buyers can type it in any letter case.',
  })
  code!: string;

  @IntField({ min: 1, max: 100, example: 25 }) percent_off!: number;

  @UuidField({
    each: { minItems: 1, maxItems: 100 },
    optional: true,
    description: 'Products of your own. Unless given, all that you sell, now and later; at 100%, all but exclusives.',
  })
  product_ids?: string[];

  @DateField({ optional: true, description: 'No order can be made with it from this time on.' })
  expires_at?: Date;

  @IntField({ min: 1, max: 1_000_000, example: 100, optional: true, description: 'How many orders can use it.' })
  max_redemptions?: number;
}

export class DiscountView {
  @ApiId() id!: string;
  @ApiText('SUMMER25') code!: string;
  @ApiInteger(25) percent_off!: number;
  @ApiProperty({ type: [String], example: [EXAMPLE_ID], nullable: true, description: 'Null for all products.' })
  product_ids!: string[] | null;
  @ApiTime({ nullable: true }) expires_at!: Date | null;
  @ApiInteger(100, { nullable: true }) max_redemptions!: number | null;
  @ApiInteger(3, { description: 'The paid orders that used it.' }) redemptions!: number;
  @ApiTime() created_at!: Date;
}

export function toDiscountView(discount: Discount): DiscountView {
  return {
    id: discount.id,
    code: discount.code,
    percent_off: discount.percentOff,
    product_ids: discount.productIds,
    expires_at: discount.expiresAt,
    max_redemptions: discount.maxRedemptions,
    redemptions: discount.redemptions,
    created_at: discount.createdAt,
  };
}
