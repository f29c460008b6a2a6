import { ApiProperty } from '@nestjs/swagger';
import { MAX_ORDER_ITEMS } from '#libs/marketplace/orders';
import {
  ApiChoice,
  ApiId,
  ApiInteger,
  ApiText,
  ApiTime,
  BooleanField,
  EnumField,
  EXAMPLE_ID,
  PageQuery,
  StringField,
  UuidField,
} from '#libs/platform/http';
import { type RefundRequestStatus, refundRequestTransitions } from './refund-request-transitions.js';
import type { RefundRequest } from './refund-request.entity.js';

const REASON = 'The file is not the mix in the preview.';
const NOTE = 'Sorry about that.';

export class RefundRequestInput {
  @StringField({ maxLength: 1000, example: REASON, description: 'The seller reads it.' }) reason!: string;

  @UuidField({
    each: { minItems: 1, maxItems: MAX_ORDER_ITEMS },
    optional: true,
    description: "Ids from the order's `items`. Without it, all that remain to be refunded.",
  })
  item_ids?: string[];
}

export class RefundDecisionInput {
  @StringField({ minLength: 0, maxLength: 1000, example: NOTE, optional: true, description: 'The buyer reads it.' })
  note?: string;
}

export class RefundRequestsQuery extends PageQuery {
  @EnumField(refundRequestTransitions.states, { optional: true }) status?: RefundRequestStatus;
  @UuidField({ optional: true }) order_id?: string;

  @BooleanField({ optional: true, example: true, description: 'Whether it has gone to the admins.' })
  escalated?: boolean;

  @EnumField(['buyer', 'seller'], {
    optional: true,
    description: 'Only what you asked, or only what you were asked. Without it an admin sees every request.',
  })
  role?: 'buyer' | 'seller';
}

export class RefundRequestView {
  @ApiId() id!: string;
  @ApiId() order_id!: string;
  @ApiId() buyer_id!: string;
  @ApiId() seller_id!: string;
  @ApiChoice(refundRequestTransitions.states, { description: '`closed` when the money went back another way.' })
  status!: string;
  @ApiProperty({ type: [String], format: 'uuid', example: [EXAMPLE_ID] }) item_ids!: string[];
  @ApiInteger(1000) amount!: number;
  @ApiText('EUR') currency!: string;
  @ApiText(REASON, { nullable: true }) reason!: string | null;
  @ApiText(NOTE, { nullable: true }) note!: string | null;
  @ApiId({ nullable: true, description: "Once approved, one of the order's `refunds`." }) refund_id!: string | null;
  @ApiTime({ description: 'When it goes to the admins if it is still open.' }) answer_by!: Date;
  @ApiTime({ nullable: true }) escalated_at!: Date | null;
  @ApiTime({ nullable: true }) resolved_at!: Date | null;
  @ApiTime() created_at!: Date;
}

export class ListedRefundRequestView extends RefundRequestView {
  @ApiProperty({ type: [String], example: ['Night Drive'], description: 'Those of `item_ids`.' }) titles!: string[];
}

export class CreatedRefundRequestsView {
  @ApiProperty({ description: 'The first of `refund_requests`.' }) refund_request!: RefundRequestView;
  @ApiProperty({ type: [RefundRequestView], description: 'One for each seller of the items.' })
  refund_requests!: RefundRequestView[];
}

type RefundRequestSummary = Pick<
  RefundRequestView,
  'id' | 'order_id' | 'buyer_id' | 'seller_id' | 'status' | 'item_ids' | 'amount' | 'currency' | 'refund_id'
>;

/** The payload of its events, which carry nothing that a user wrote. */
export function toRefundRequestSummary(request: RefundRequest): RefundRequestSummary {
  return {
    id: request.id,
    order_id: request.orderId,
    buyer_id: request.buyerId,
    seller_id: request.sellerId,
    status: request.status,
    item_ids: request.itemIds,
    amount: request.amount,
    currency: request.currency,
    refund_id: request.refundId,
  };
}

export function toRefundRequestView(request: RefundRequest): RefundRequestView {
  return {
    ...toRefundRequestSummary(request),
    reason: request.reason,
    note: request.note,
    answer_by: request.answerBy,
    escalated_at: request.escalatedAt,
    resolved_at: request.resolvedAt,
    created_at: request.createdAt,
  };
}
