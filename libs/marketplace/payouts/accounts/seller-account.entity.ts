import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** A seller's Stripe Connect account. Its row lock also keeps two transfers from clearing the same debt. */
@Entity('seller_accounts')
@Index('seller_accounts_due_idx', ['nextCheckAt'], { where: 'next_check_at IS NOT NULL' })
export class SellerAccount {
  @PrimaryColumn('uuid') @ForeignKey('users') sellerId!: string;
  @Column('text', { nullable: true, unique: true }) stripeAccountId!: string | null;
  @Column('boolean', { default: false }) isReady!: boolean;
  /** When Stripe reported `isReady`. Stripe's events can arrive out of sequence. */
  @TimeColumn({ nullable: true }) stateAt!: Date | null;
  /** Since when an admin holds the seller's payouts. The reason is for admins only. */
  @TimeColumn({ nullable: true }) heldAt!: Date | null;
  @Column('text', { nullable: true }) holdReason!: string | null;
  @Column('integer', { default: 0 }) checks!: number;
  @TimeColumn({ nullable: true }) nextCheckAt!: Date | null;
}
