import { ApiProperty } from '@nestjs/swagger';
import { CURRENCIES, MAX_AMOUNT } from '#libs/marketplace/money';
import { PayoutView, toPayoutView } from '#libs/marketplace/payouts';
import {
  ApiChoice,
  ApiId,
  ApiInteger,
  ApiText,
  ApiTime,
  BooleanField,
  EnumField,
  IntField,
  PagedPeriodQuery,
  StringField,
  UuidField,
} from '#libs/platform/http';
import { ADJUSTMENT_TYPES, type AdjustmentType } from './adjustment.entity.js';
import type { AdjustmentRecord } from './adjustments.repository.js';

const EXAMPLE_REASON = 'Card fees for March, invoice 2027-0412.';

export class AdjustmentReasonInput {
  @StringField({ maxLength: 500, example: EXAMPLE_REASON, description: 'A seller whom it concerns can read it.' })
  reason!: string;
}

export class AdjustmentInput extends AdjustmentReasonInput {
  @EnumField(ADJUSTMENT_TYPES) type!: AdjustmentType;

  @IntField({ min: 1, max: MAX_AMOUNT, example: 1250, description: 'In minor units. The type gives the direction.' })
  amount!: number;

  @EnumField(CURRENCIES, { example: 'EUR', message: 'must be the three-letter code of a currency, such as EUR or USD' })
  currency!: string;

  @UuidField({ optional: true, description: 'For `goodwill` and `seller_charge`, and no other type.' })
  seller_id?: string;

  @BooleanField({ optional: true, example: false, description: 'Books what `confirmation_needed` has questioned.' })
  confirm?: boolean;
}

export class AdjustmentsQuery extends PagedPeriodQuery {
  @EnumField(ADJUSTMENT_TYPES, { optional: true }) type?: AdjustmentType;
  @UuidField({ optional: true }) seller_id?: string;
}

export class AdjustmentView {
  @ApiId() id!: string;
  @ApiChoice(ADJUSTMENT_TYPES) type!: string;
  @ApiInteger(1250, { description: 'Negative in a counter-booking.' }) amount!: number;
  @ApiText('EUR') currency!: string;
  @ApiId({ nullable: true }) seller_id!: string | null;
  @ApiText(EXAMPLE_REASON) reason!: string;
  @ApiId({ nullable: true, description: 'The adjustment that this one undoes.' }) reverses_id!: string | null;
  @ApiId({ nullable: true, description: 'The counter-booking that undid this one.' }) reversed_by_id!: string | null;
  @ApiProperty({ type: PayoutView, nullable: true, description: 'How money given to a seller reaches them.' })
  transfer!: PayoutView | null;
  @ApiId({ description: 'The admin.' }) created_by!: string;
  @ApiTime() created_at!: Date;
}

export function toAdjustmentView(adjustment: AdjustmentRecord): AdjustmentView {
  return {
    id: adjustment.id,
    type: adjustment.type,
    amount: adjustment.amount,
    currency: adjustment.currency,
    seller_id: adjustment.sellerId,
    reason: adjustment.reason,
    reverses_id: adjustment.reversesId,
    reversed_by_id: adjustment.reversal?.id ?? null,
    transfer: adjustment.transfer && toPayoutView(adjustment.transfer),
    created_by: adjustment.createdBy,
    created_at: adjustment.createdAt,
  };
}
