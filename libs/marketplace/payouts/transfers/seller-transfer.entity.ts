import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn, Unique } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { TransferStatus } from './transfer-transitions.js';

/** One seller's share of one order, and how much of it was sent, offset or taken back. */
@Entity('seller_transfers')
@Unique(['orderId', 'sellerId', 'sequence'])
@Index('seller_transfers_seller_idx', ['sellerId', 'createdAt', 'id'])
@Index('seller_transfers_due_idx', ['nextStepAt'], { where: 'next_step_at IS NOT NULL' })
@Index('seller_transfers_waiting_idx', ['sellerId'], {
  where: `next_step_at IS NULL AND status IN ('pending', 'failed')`,
})
@Index('seller_transfers_unsent_idx', ['createdAt', 'id'], { where: `status IN ('pending', 'failed')` })
@Check('seller_transfers_status_check', `status IN ('pending', 'sent', 'failed', 'reversed')`)
@Check('seller_transfers_operation_check', `operation IN ('transfer', 'reversal')`)
@Check(
  'seller_transfers_amounts_check',
  `amount > 0 AND returned_amount BETWEEN 0 AND amount AND offset_amount >= 0 AND sent_amount <= amount
   AND recovered_amount BETWEEN 0 AND sent_amount AND debt_amount >= 0`,
)
export class SellerTransfer {
  @PrimaryColumn('uuid') id!: string;
  /** Null for what an adjustment gives a seller. The transfer then has the adjustment's id. */
  @Column('uuid', { nullable: true }) @ForeignKey('orders') orderId!: string | null;
  @Column('uuid') sellerId!: string;
  /** Zero for the share at the sale. Each reversed chargeback adds a transfer of what it gives back. */
  @Column('integer', { default: 0 }) sequence!: number;
  @Column('text') status!: TransferStatus;
  @Column('text') currency!: string;
  /** The whole share. It never changes. */
  @Column('bigint') amount!: number;
  /** What refunds and chargebacks have taken of it. */
  @Column('bigint', { default: 0 }) returnedAmount!: number;
  /** What went to clear the seller's debt. */
  @Column('bigint', { default: 0 }) offsetAmount!: number;
  @Column('bigint', { default: 0 }) sentAmount!: number;
  /** What Stripe has reversed. */
  @Column('bigint', { default: 0 }) recoveredAmount!: number;
  /** What Stripe refused to reverse. */
  @Column('bigint', { default: 0 }) debtAmount!: number;
  /** What the seller gave up on deleting their account. Later refunds take from it first. */
  @Column('bigint', { default: 0 }) forfeitedAmount!: number;
  /** A worker has found it due and held, and has raised `payout_held`. */
  @Column('boolean', { default: false }) isHeld!: boolean;
  /** The destination of the latest attempt. It is committed with the attempt, since the seller's account can be replaced. */
  @Column('text', { nullable: true }) stripeAccountId!: string | null;
  @Column('text', { nullable: true }) stripeTransferId!: string | null;
  /** The one request to Stripe whose outcome is not known yet. It is committed before it is made. */
  @Column('text', { nullable: true }) operation!: 'transfer' | 'reversal' | null;
  @Column('bigint', { default: 0 }) operationAmount!: number;
  /** Part of the idempotency key: a retry uses a new key after a rejection and the same key after an unknown outcome. */
  @Column('integer', { default: 0 }) operationNumber!: number;
  /** Unsuccessful tries in a row. */
  @Column('integer', { default: 0 }) tries!: number;
  /** The last attempt's error. Null while an attempt is in flight. */
  @Column('text', { nullable: true }) errorMessage!: string | null;
  @TimeColumn() dueAt!: Date;
  /** Null when nothing is left to do, or while it waits for a refund, a dispute or the seller's account. */
  @TimeColumn({ nullable: true }) nextStepAt!: Date | null;
  @TimeColumn({ nullable: true }) sentAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}

export type OrderTransfer = SellerTransfer & { orderId: string };

/** Only these are in a seller's list and events, whose `order_id` is never null. */
export const isForOrder = (transfer: SellerTransfer): transfer is OrderTransfer => transfer.orderId !== null;
