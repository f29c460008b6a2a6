import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn, Unique } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { ReturnReason } from './returns/return-reasons.js';

/** A snapshot of a product at the time of the order. */
@Entity('order_items')
@Unique(['orderId', 'position'])
@Index('order_items_seller_idx', ['sellerId', 'createdAt', 'orderId'])
@Index('order_items_version_idx', ['trackVersionId'])
@Check(
  'order_items_amounts_check',
  `fee_amount BETWEEN 0 AND unit_amount AND refunded_amount >= 0 AND charged_back_amount >= 0
   AND refunded_amount + charged_back_amount <= unit_amount`,
)
export class OrderItem {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('orders') orderId!: string;
  @Column('smallint') position!: number;
  @Column('uuid') @ForeignKey('products') productId!: string;
  @Column('uuid') sellerId!: string;
  @Column('uuid') trackId!: string;
  @Column('uuid') trackVersionId!: string;
  @Column('text') title!: string;
  @Column('text') licenseType!: string;
  @Column('text', { nullable: true }) licenseTerms!: string | null;
  @Column('bigint') unitAmount!: number;
  @Column('bigint') feeAmount!: number;
  @Column('bigint', { default: 0 }) refundedAmount!: number;
  @Column('bigint', { default: 0 }) chargedBackAmount!: number;
  /** Why its price goes back unasked. Read it with `returnReasonOf`. */
  @Column('text', { nullable: true }) returnReason!: ReturnReason | null;
  /** That refund is still to be opened: another refund or a dispute is under way. */
  @Column('boolean', { default: false }) isReturnDue!: boolean;
  /** The reason `already_owned`, as release 1.0.0 writes and reads it. */
  @Column('boolean', { default: false }) isDuplicate!: boolean;
  /** Copied from the order, so that a seller's orders are one index range. */
  @TimeColumn() createdAt!: Date;
}
