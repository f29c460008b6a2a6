import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime, PageQuery, StringField, UuidField } from '#libs/platform/http';
import { amountOwed } from '../transfers/transfer-amounts.js';
import { PayoutView, toPayoutView } from '../transfers/transfer-view.dto.js';
import { HOLD_CAUSES } from './hold-cause.js';
import type { HeldTransfer } from './holds.repository.js';

const EXAMPLE_REASON = 'Many sales to one card.';

export class PayoutHoldInput {
  @StringField({ minLength: 1, maxLength: 500, example: EXAMPLE_REASON, description: 'For admins only.' })
  reason!: string;
}

export class LiftPayoutHoldInput {
  @StringField({ maxLength: 500, example: 'The sales are genuine.', optional: true, description: 'For the audit log.' })
  reason?: string;
}

export class PayoutHoldView {
  @ApiId() user_id!: string;
  @ApiText(EXAMPLE_REASON) reason!: string;
  @ApiTime() held_at!: Date;
}

export class HeldPayoutsQuery extends PageQuery {
  @UuidField({ optional: true }) seller_id?: string;
}

export class HeldPayoutView extends PayoutView {
  @ApiId({ nullable: true, description: 'Null for an adjustment, whose id the transfer has.' }) order_id!:
    string | null;
  @ApiId() seller_id!: string;
  @ApiInteger(900, { description: 'What goes out when the hold ends.' }) held_amount!: number;
  @ApiChoice(Object.keys(HOLD_CAUSES), { description: 'The first of these that applies.' }) cause!: string;
  @ApiText(EXAMPLE_REASON, { nullable: true, description: 'Of the hold or the suspension.' }) reason!: string | null;
}

export function toHeldPayoutView(transfer: HeldTransfer): HeldPayoutView {
  const { orderId, sellerId, cause, reason } = transfer;
  return {
    ...toPayoutView(transfer),
    order_id: orderId,
    seller_id: sellerId,
    held_amount: amountOwed(transfer),
    cause,
    reason,
  };
}
