import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Running totals of a seller's entries, sharded into slots so that concurrent sales seldom wait for one row. */
@Entity('seller_balances')
export class SellerBalance {
  @PrimaryColumn('uuid') sellerId!: string;
  @PrimaryColumn('text') currency!: string;
  @PrimaryColumn('smallint') slot!: number;
  @Column('bigint') balance!: number;
  @Column('bigint') debt!: number;
  @Column('bigint') paidOut!: number;
}
