import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';

/** The billing details that a buyer last ordered with, for their next order. */
@Entity('billing_profiles')
export class BillingProfile {
  @PrimaryColumn('uuid') @ForeignKey('users') userId!: string;
  @Column('text') country!: string;
  @Column('text', { nullable: true }) name!: string | null;
  @Column('text', { nullable: true }) address!: string | null;
}
