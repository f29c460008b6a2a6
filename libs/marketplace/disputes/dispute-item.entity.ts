import { Check, Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';

/** What a lost dispute has taken of one item, and gives back if it is reversed. Release 1.0.0 stored none. */
@Entity('dispute_items')
@Check('dispute_items_amount_check', 'amount > 0')
export class DisputeItem {
  @PrimaryColumn('uuid') @ForeignKey('disputes') disputeId!: string;
  @PrimaryColumn('uuid') @ForeignKey('order_items') orderItemId!: string;
  @Column('bigint') amount!: number;
}
