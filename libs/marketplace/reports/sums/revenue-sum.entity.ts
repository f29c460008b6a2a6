import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The ledger entries of a quarter of an hour, an hour or a UTC day, added up. `REVENUE` defines each figure. */
@Entity('revenue_sums')
export class RevenueSum {
  /** 15, 60 or 1440. */
  @PrimaryColumn('smallint') minutes!: number;
  @PrimaryColumn('timestamptz', { precision: 3 }) startsAt!: Date;
  @PrimaryColumn('text') currency!: string;
  /** Where its entries lie in the ledger. Every entry up to the highest `lastPosition` is summed, and none after it. */
  @Column('bigint') firstPosition!: number;
  @Column('bigint') lastPosition!: number;
  @Column('bigint') orders!: number;
  @Column('bigint') gross!: number;
  @Column('bigint') refunds!: number;
  @Column('bigint') chargebacks!: number;
  @Column('bigint') providerAdjustments!: number;
  @Column('bigint') tax!: number;
  @Column('bigint') fees!: number;
  @Column('bigint') adjustments!: number;
  @Column('bigint') paidOut!: number;
  @Column('bigint') payable!: number;
  @Column('bigint') debt!: number;
}
