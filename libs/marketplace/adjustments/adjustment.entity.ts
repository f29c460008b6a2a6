import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const ADJUSTMENT_TYPES = ['processor_fee', 'processor_credit', 'goodwill', 'seller_charge'] as const;

export type AdjustmentType = (typeof ADJUSTMENT_TYPES)[number];

/** An admin's booking, posted as `correction:<id>`. A trigger keeps it unchanged: a counter-booking undoes it. */
@Entity('adjustments')
@Index('adjustments_created_idx', ['createdAt', 'id'])
@Index('adjustments_seller_idx', ['sellerId', 'createdAt', 'id'], { where: 'seller_id IS NOT NULL' })
@Check(
  'adjustments_type_check',
  `CASE WHEN seller_id IS NULL THEN type IN ('processor_fee', 'processor_credit')
   ELSE type IN ('goodwill', 'seller_charge') END`,
)
@Check('adjustments_amount_check', 'CASE WHEN reverses_id IS NULL THEN amount > 0 ELSE amount < 0 END')
export class Adjustment {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') type!: AdjustmentType;
  @Column('uuid', { nullable: true }) @ForeignKey('users') sellerId!: string | null;
  @Column('text') currency!: string;
  /** Negative in a counter-booking. */
  @Column('bigint') amount!: number;
  @Column('text') reason!: string;
  @Column('uuid', { nullable: true, unique: true }) @ForeignKey('adjustments') reversesId!: string | null;
  /** The admin. */
  @Column('uuid') createdBy!: string;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
