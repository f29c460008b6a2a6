import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { OrderStatus } from './order-transitions.js';

@Entity('orders')
@Index('orders_created_idx', ['createdAt', 'id'])
@Index('orders_buyer_idx', ['buyerId', 'createdAt', 'id'])
@Index('orders_watched_idx', ['nextCheckAt', 'createdAt'], { where: 'is_watched' })
@Check(
  'orders_status_check',
  `status IN ('pending', 'completed', 'failed', 'cancelled', 'refund_pending', 'refunded', 'disputed', 'charged_back')`,
)
@Check(
  'orders_amounts_check',
  'refunded_amount >= 0 AND charged_back_amount >= 0 AND refunded_amount + charged_back_amount <= total_amount',
)
export class Order {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') buyerId!: string;
  @Column('text') status!: OrderStatus;
  @Column('text') currency!: string;
  @Column('bigint') totalAmount!: number;
  @Column('bigint', { default: 0 }) refundedAmount!: number;
  @Column('bigint', { default: 0 }) chargedBackAmount!: number;
  /** A refund and disputes can be under way together, which one status cannot say. */
  @Column('boolean', { default: false }) hasPendingRefund!: boolean;
  @Column('integer', { default: 0 }) openDisputes!: number;
  /** Chosen by us and committed before Hyperswitch hears of it. A free order has none. */
  @Column('text', { nullable: true, unique: true }) hyperswitchPaymentId!: string | null;
  @TimeColumn({ nullable: true }) refundDeadline!: Date | null;
  @TimeColumn({ nullable: true }) paidAt!: Date | null;
  @TimeColumn() expiresAt!: Date;
  /** Whether the payment may still change without our hearing of it. */
  @Column('boolean', { default: false }) isWatched!: boolean;
  @Column('integer', { default: 0 }) checks!: number;
  /** Null before the first check, whose time follows the settings in force. */
  @TimeColumn({ nullable: true }) nextCheckAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}

/** Whether the sellers' transfers must wait. */
export function holdsTransfers(order: Order): boolean {
  return order.hasPendingRefund || order.openDisputes > 0;
}
