import { Entity, ForeignKey, PrimaryColumn } from 'typeorm';

/** One use of a limited code, kept for an unpaid order. It counts only while that order is open. */
@Entity('discount_holds')
export class DiscountHold {
  @PrimaryColumn('uuid') @ForeignKey('discounts', { onDelete: 'CASCADE' }) discountId!: string;
  @PrimaryColumn('uuid') @ForeignKey('orders') orderId!: string;
}
