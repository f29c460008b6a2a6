import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The tax entries of one quarter of an hour or one UTC day, added up together with `RevenueSum`. */
@Entity('tax_sums')
export class TaxSum {
  @PrimaryColumn('smallint') minutes!: number;
  @PrimaryColumn('timestamptz', { precision: 3 }) startsAt!: Date;
  /** The quarter of an hour of the sale, for what corrects an earlier one. Otherwise `startsAt`. */
  @PrimaryColumn('timestamptz', { precision: 3 }) soldAt!: Date;
  @PrimaryColumn('text') country!: string;
  @PrimaryColumn('integer') rateBps!: number;
  @PrimaryColumn('text') currency!: string;
  @Column('bigint') net!: number;
  @Column('bigint') tax!: number;
}
