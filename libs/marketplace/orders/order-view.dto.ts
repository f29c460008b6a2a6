import { ApiProperty } from '@nestjs/swagger';
import { sumOf } from '#libs/marketplace/money';
import { BillingView } from '#libs/marketplace/tax';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime } from '#libs/platform/http';
import type { OrderItem } from './order-item.entity.js';
import { orderTransitions } from './order-transitions.js';
import type { Order } from './order.entity.js';

export class OrderItemView {
  @ApiId({ description: 'What `item_ids` of a refund names.' }) id!: string;
  @ApiId() product_id!: string;
  @ApiId() track_id!: string;
  @ApiId() seller_id!: string;
  @ApiText('Night Drive') title!: string;
  @ApiText('standard') license_type!: string;
  @ApiText('For use in one commercial release.', { nullable: true }) license_terms!: string | null;
  @ApiInteger(1000, { description: 'What the buyer pays: after the discount, and with the tax in it.' })
  unit_amount!: number;
  @ApiInteger(0) discount_amount!: number;
  @ApiText('SUMMER25', { nullable: true }) discount_code!: string | null;
  @ApiInteger(160) tax_amount!: number;
  @ApiInteger(1900, { nullable: true, description: 'Null with tax off.' }) tax_rate_bps!: number | null;
  @ApiText('DE', { nullable: true }) tax_country!: string | null;
  @ApiInteger(0) refunded_amount!: number;
  @ApiInteger(0) charged_back_amount!: number;
}

export class RefundView {
  @ApiId() id!: string;
  @ApiChoice(['pending', 'succeeded', 'failed']) status!: string;
  @ApiInteger(1000) amount!: number;
  @ApiText('Bought by mistake.', { nullable: true }) reason!: string | null;
  @ApiText('3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3', { nullable: true }) hyperswitch_refund_id!: string | null;
  @ApiText('The card is closed.', { nullable: true }) error_message!: string | null;
  @ApiTime({ nullable: true }) succeeded_at!: Date | null;
  @ApiTime({ nullable: true }) failed_at!: Date | null;
  @ApiTime() created_at!: Date;
}

export class WithdrawalConsentView {
  @ApiText('I ask for delivery to begin at once.') wording!: string;
  @ApiTime() consented_at!: Date;
}

export class OrderView {
  @ApiId() id!: string;
  @ApiId() buyer_id!: string;
  @ApiChoice(orderTransitions.states) status!: string;
  @ApiText('EUR') currency!: string;
  @ApiInteger(1000, { description: 'For a seller, every amount covers their own items only.' }) total_amount!: number;
  @ApiInteger(0) discount_amount!: number;
  @ApiInteger(160, { description: 'The part of the total that is tax.' }) tax_amount!: number;
  @ApiInteger(0) refunded_amount!: number;
  @ApiInteger(0) charged_back_amount!: number;
  @ApiProperty({ type: [OrderItemView] }) items!: OrderItemView[];
  @ApiProperty({ type: [RefundView] }) refunds!: RefundView[];
  @ApiProperty({ type: BillingView, nullable: true, description: 'Null for a seller.' }) billing!: BillingView | null;
  @ApiProperty({ type: WithdrawalConsentView, nullable: true }) withdrawal_consent!: WithdrawalConsentView | null;
  @ApiText('pay_5f0c2d7a91b34e68a1c7d20e9b', { nullable: true }) hyperswitch_payment_id!: string | null;
  @ApiTime({ nullable: true }) refund_deadline!: Date | null;
  @ApiTime({ description: 'When the order is cancelled if it is still unpaid.' }) expires_at!: Date;
  @ApiTime({ nullable: true }) paid_at!: Date | null;
  @ApiTime() created_at!: Date;
}

export function toOrderItemView(item: OrderItem): OrderItemView {
  return {
    id: item.id,
    product_id: item.productId,
    track_id: item.trackId,
    seller_id: item.sellerId,
    title: item.title,
    license_type: item.licenseType,
    license_terms: item.licenseTerms,
    unit_amount: item.unitAmount,
    discount_amount: item.discountAmount,
    discount_code: item.discountCode,
    tax_amount: item.taxAmount,
    tax_rate_bps: item.taxRateBps,
    tax_country: item.taxCountry,
    refunded_amount: item.refundedAmount,
    charged_back_amount: item.chargedBackAmount,
  };
}

/** The sums are those of `items`, which for a seller are only their own. */
export function toOrderSummary(order: Order, items: OrderItemView[]): Omit<OrderView, 'refunds' | 'billing'> {
  const { consentWording: wording, consentedAt } = order;
  return {
    id: order.id,
    buyer_id: order.buyerId,
    status: order.status,
    currency: order.currency,
    total_amount: sumOf(items, (item) => item.unit_amount),
    discount_amount: sumOf(items, (item) => item.discount_amount),
    tax_amount: sumOf(items, (item) => item.tax_amount),
    refunded_amount: sumOf(items, (item) => item.refunded_amount),
    charged_back_amount: sumOf(items, (item) => item.charged_back_amount),
    items,
    withdrawal_consent: wording !== null && consentedAt !== null ? { wording, consented_at: consentedAt } : null,
    hyperswitch_payment_id: order.hyperswitchPaymentId,
    refund_deadline: order.refundDeadline,
    expires_at: order.expiresAt,
    paid_at: order.paidAt,
    created_at: order.createdAt,
  };
}
