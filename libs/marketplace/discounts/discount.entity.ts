import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn, Unique } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

@Entity('discounts')
@Unique('discounts_code_key', ['sellerId', 'codeKey'])
@Index('discounts_seller_idx', ['sellerId', 'createdAt', 'id'])
@Check('discounts_percent_check', 'percent_off BETWEEN 1 AND 100')
@Check('discounts_redemptions_check', 'redemptions <= max_redemptions')
export class Discount {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') sellerId!: string;
  /** As the seller wrote it. `codeKey` is what is compared. */
  @Column('text') code!: string;
  @Column('text') codeKey!: string;
  @Column('smallint') percentOff!: number;
  /** Null for all that the seller sells, now and later. */
  @Column('uuid', { array: true, nullable: true }) productIds!: string[] | null;
  @TimeColumn({ nullable: true }) expiresAt!: Date | null;
  @Column('integer', { nullable: true }) maxRedemptions!: number | null;
  /** The paid orders that used it. */
  @Column('integer', { default: 0 }) redemptions!: number;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
