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
  /** Of a lost one, the part that had gone back to the buyer already. */
  @Column('bigint', { default: 0 }) excessAmount!: number;
  /** The last time of each. Events can be lost or overtaken, so any can be missing. */
  @TimeColumn({ nullable: true }) openedAt!: Date | null;
  @TimeColumn({ nullable: true }) wonAt!: Date | null;
  @TimeColumn({ nullable: true }) lostAt!: Date | null;
  @Column('integer', { default: 0 }) checks!: number;
  @TimeColumn({ nullable: true }) nextCheckAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
