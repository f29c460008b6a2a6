import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { RefundRequestStatus } from './refund-request-transitions.js';

/** A buyer's request to one seller of an order. The order's lock guards it. */
@Entity('refund_requests')
@Index('refund_requests_order_idx', ['orderId'])
@Index('refund_requests_one_open_idx', ['orderId', 'sellerId'], { unique: true, where: `status = 'open'` })
@Index('refund_requests_created_idx', ['createdAt', 'id'])
@Index('refund_requests_status_idx', ['status', 'createdAt', 'id'])
@Index('refund_requests_buyer_idx', ['buyerId', 'createdAt', 'id'])
@Index('refund_requests_seller_idx', ['sellerId', 'createdAt', 'id'])
@Index('refund_requests_due_idx', ['answerBy'], { where: `status = 'open' AND escalated_at IS NULL` })
@Check('refund_requests_status_check', `status IN ('open', 'approved', 'declined', 'closed')`)
export class RefundRequest {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('orders') orderId!: string;
  @Column('uuid') buyerId!: string;
  @Column('uuid') sellerId!: string;
  @Column('uuid', { array: true }) itemIds!: string[];
  /** What remained of the items when it was asked, and once it is approved, what its refund is for. */
  @Column('bigint') amount!: number;
  @Column('text') currency!: string;
  @Column('text') status!: RefundRequestStatus;
  /** The buyer's words. `note` has those of whoever decided. A buyer's and a seller's are erased with their account. */
  @Column('text', { nullable: true }) reason!: string | null;
  @Column('text', { nullable: true }) note!: string | null;
  @Column('uuid', { nullable: true }) decidedBy!: string | null;
  @Column('uuid', { nullable: true }) @ForeignKey('refunds') refundId!: string | null;
  @TimeColumn() answerBy!: Date;
  /** When it went to the admins. From then on its seller can approve it, but not decline it. */
  @TimeColumn({ nullable: true }) escalatedAt!: Date | null;
  @TimeColumn({ nullable: true }) resolvedAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
