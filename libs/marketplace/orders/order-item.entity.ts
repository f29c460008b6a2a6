import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn, Unique } from 'typeorm';
import type { ProductFile } from '#libs/marketplace/products';
import { TimeColumn } from '#libs/platform/database';
import type { ReturnReason } from './returns/return-reasons.js';

/** A snapshot of a product at the time of the order. */
@Entity('order_items')
@Unique(['orderId', 'position'])
@Index('order_items_seller_idx', ['sellerId', 'createdAt', 'orderId'])
@Index('order_items_version_idx', ['trackVersionId'])
@Index('order_items_exclusive_idx', ['trackId'], { where: 'is_exclusive' })
@Index('order_items_payees_idx', { synchronize: false })
@Check(
  'order_items_amounts_check',
  `fee_amount BETWEEN 0 AND unit_amount AND refunded_amount >= 0 AND charged_back_amount >= 0
   AND refunded_amount + charged_back_amount <= unit_amount`,
)
@Check(
  'order_items_payees_check',
  'cardinality(payee_ids) IS NOT DISTINCT FROM cardinality(payee_amounts) AND 0 < ALL(payee_amounts)',
)
export class OrderItem {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('orders') orderId!: string;
  @Column('smallint') position!: number;
  @Column('uuid') @ForeignKey('products') productId!: string;
  @Column('uuid') sellerId!: string;
  @Column('uuid') trackId!: string;
  @Column('uuid') trackVersionId!: string;
  /** Set for a whole release. `trackId` and `trackVersionId` are then those of its first track. */
  @Column('uuid', { nullable: true }) releaseId!: string | null;
  @Column('text') title!: string;
  @Column('text') licenseType!: string;
  @Column('text', { nullable: true }) licenseTerms!: string | null;
  @Column('text', { array: true, default: '{original}' }) files!: ProductFile[];
  @Column('boolean', { default: false }) isExclusive!: boolean;
  /** What the buyer pays: after the discount, and with the tax in it. */
  @Column('bigint') unitAmount!: number;
  @Column('bigint', { default: 0 }) discountAmount!: number;
  /** Null when nothing came off. Its seller can delete the discount, so there is no foreign key. */
  @Column('uuid', { nullable: true }) discountId!: string | null;
  @Column('text', { nullable: true }) discountCode!: string | null;
  @Column('bigint', { default: 0 }) taxAmount!: number;
  /** The rate and the country are null for an item that was sold with tax off. */
  @Column('integer', { nullable: true }) taxRateBps!: number | null;
  @Column('text', { nullable: true }) taxCountry!: string | null;
  @Column('bigint') feeAmount!: number;
  /** Who shares the price less tax and fee, the largest amount first. Null when it is all the seller's. */
  @Column('uuid', { array: true, nullable: true }) payeeIds!: string[] | null;
  @Column('integer', { array: true, nullable: true }) payeeAmounts!: number[] | null;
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
