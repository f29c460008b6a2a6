import { Check, Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';

/** What a refund takes of one item. Zero for a free item, whose licence ends with the refund. */
@Entity('refund_items')
@Check('refund_items_amount_check', 'amount >= 0')
export class RefundItem {
  @PrimaryColumn('uuid') @ForeignKey('refunds') refundId!: string;
  @PrimaryColumn('uuid') @ForeignKey('order_items') orderItemId!: string;
  @Column('bigint') amount!: number;
}
