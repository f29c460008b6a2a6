import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { RefundStatus } from './refund-transitions.js';

@Entity('refunds')
@Index('refunds_order_idx', ['orderId'])
@Index('refunds_one_pending_idx', ['orderId'], { unique: true, where: `status = 'pending'` })
@Index('refunds_due_idx', ['nextCheckAt', 'createdAt'], { where: `status = 'pending'` })
@Index('refunds_reason_idx', ['requestedBy'], { where: 'reason IS NOT NULL' })
@Check('refunds_status_check', `status IN ('pending', 'succeeded', 'failed')`)
@Check('refunds_origin_check', `origin IN ('request', 'duplicate', 'automatic', 'provider')`)
@Check('refunds_amounts_check', 'amount > 0 AND excess_amount <= amount')
export class Refund {
  /** Also our reference at Hyperswitch, committed before Hyperswitch is called. */
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('orders') orderId!: string;
  /** Asked for by a user, opened by us for a product bought twice or for another return, or made in the provider's dashboard. */
  @Column('text') origin!: 'request' | 'duplicate' | 'automatic' | 'provider';
  @Column('uuid', { nullable: true }) requestedBy!: string | null;
  @Column('text', { nullable: true }) reason!: string | null;
  @Column('text') status!: RefundStatus;
  @Column('bigint') amount!: number;
  /** The part that a chargeback or another refund had returned already. See `TakenBack` for a negative one. */
  @Column('bigint', { default: 0 }) excessAmount!: number;
  /** Null until Hyperswitch is known to hold the refund. */
  @Column('text', { nullable: true, unique: true }) hyperswitchRefundId!: string | null;
  @Column('text', { nullable: true }) errorMessage!: string | null;
  /** How often it was resent. After a resend, an error from one attempt says nothing about the others. */
  @Column('integer', { default: 0 }) repeats!: number;
  @Column('integer', { default: 0 }) checks!: number;
  /** Null before the first check, whose time is computed from the current settings. */
  @TimeColumn({ nullable: true }) nextCheckAt!: Date | null;
  @TimeColumn({ nullable: true }) succeededAt!: Date | null;
  @TimeColumn({ nullable: true }) failedAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
