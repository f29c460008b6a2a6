import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { DisputeStatus } from './dispute-transitions.js';

@Entity('disputes')
@Index('disputes_order_idx', ['orderId'])
@Index('disputes_due_idx', ['nextCheckAt'], { where: 'next_check_at IS NOT NULL' })
@Check('disputes_status_check', `status IN ('open', 'won', 'lost')`)
export class Dispute {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('orders') orderId!: string;
  @Column('text', { unique: true }) hyperswitchDisputeId!: string;
  @Column('text') status!: DisputeStatus;
  @Column('text', { nullable: true }) stage!: string | null;
  @Column('text', { nullable: true }) reason!: string | null;
  @Column('bigint') amount!: number;
  /** Of a lost dispute, the part that had already been returned to the buyer. See `TakenBack` for a negative one. */
  @Column('bigint', { default: 0 }) excessAmount!: number;
  /** How often it was won after it had been booked as lost. */
  @Column('integer', { default: 0 }) reversals!: number;
  /** When each status was last reached. Webhooks can be lost or arrive out of order, so any can be null. */
  @TimeColumn({ nullable: true }) openedAt!: Date | null;
  @TimeColumn({ nullable: true }) wonAt!: Date | null;
  @TimeColumn({ nullable: true }) lostAt!: Date | null;
  @Column('integer', { default: 0 }) checks!: number;
  @TimeColumn({ nullable: true }) nextCheckAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
