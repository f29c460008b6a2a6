import { Check, Column, Entity, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** A country's rate, from `validFrom` until its next row. */
@Entity('tax_rates')
@Check('tax_rates_rate_check', 'rate_bps BETWEEN 0 AND 10000')
export class TaxRate {
  @PrimaryColumn('text') country!: string;
  @PrimaryColumn({ type: 'timestamptz', precision: 3 }) validFrom!: Date;
  @Column('integer') rateBps!: number;
  /** False once an admin has set it. */
  @Column('boolean') isSeeded!: boolean;
  @TimeColumn({ defaultNow: true }) updatedAt!: Date;
}
