import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Running sums of a seller's entries, spread over slots so that buyers of one seller seldom meet at a row. */
@Entity('seller_balances')
export class SellerBalance {
  @PrimaryColumn('uuid') sellerId!: string;
  @PrimaryColumn('text') currency!: string;
  @PrimaryColumn('smallint') slot!: number;
  @Column('bigint') balance!: number;
  @Column('bigint') debt!: number;
  @Column('bigint') paidOut!: number;
}
