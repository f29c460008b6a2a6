import { ApiProperty, OmitType } from '@nestjs/swagger';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime } from '#libs/platform/http';
import { reversedAmount } from './transfer-amounts.js';
import type { OrderTransfer, SellerTransfer } from './seller-transfer.entity.js';
import { transferTransitions } from './transfer-transitions.js';

export class TransferView {
  @ApiId() id!: string;
  @ApiId() order_id!: string;
  @ApiProperty({ type: [String], example: ['Night Drive'], description: 'Of the items that it pays for.' })
  titles!: string[];
  @ApiChoice(transferTransitions.states) status!: string;
  @ApiText('EUR') currency!: string;
  @ApiInteger(900, { description: "The seller's share of the sale." }) amount!: number;
  @ApiInteger(0, { description: 'Taken back for refunds and chargebacks: withheld, or reversed at Stripe.' })
  reversed_amount!: number;
  @ApiInteger(900, { description: 'What Stripe was asked to pay and did.' }) sent_amount!: number;
  @ApiInteger(0, { description: 'Set against earlier debt.' }) offset_amount!: number;
  @ApiInteger(0, { description: 'What Stripe refused to reverse, which became debt.' }) debt_amount!: number;
  @ApiInteger(0, { description: 'Given up when the seller deleted their account.' }) forfeited_amount!: number;
  @ApiText('tr_1MiN3gLkdIwHu7ix', { nullable: true }) stripe_transfer_id!: string | null;
  @ApiTime() due_at!: Date;
  @ApiTime({ nullable: true }) sent_at!: Date | null;
  @ApiTime() created_at!: Date;
}

/** A transfer, be it for an order or for an adjustment. */
export class PayoutView extends OmitType(TransferView, ['order_id', 'titles']) {}

export function toTransferView(transfer: OrderTransfer): Omit<TransferView, 'titles'> {
  return { ...toPayoutView(transfer), order_id: transfer.orderId };
}

export function toPayoutView(transfer: SellerTransfer): PayoutView {
  return {
    id: transfer.id,
    status: transfer.status,
    currency: transfer.currency,
    amount: transfer.amount,
    reversed_amount: reversedAmount(transfer),
    sent_amount: transfer.sentAmount,
    offset_amount: transfer.offsetAmount,
    debt_amount: transfer.debtAmount,
    forfeited_amount: transfer.forfeitedAmount,
    stripe_transfer_id: transfer.stripeTransferId,
    due_at: transfer.dueAt,
    sent_at: transfer.sentAt,
    created_at: transfer.createdAt,
  };
}
