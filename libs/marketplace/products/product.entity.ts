import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { ProductFile } from './product-files.js';

const ON_SALE = { where: 'withdrawn_at IS NULL' };

/** An offer of one track or one release under one licence. Never deleted, because orders refer to it. */
@Entity('products')
@Check('products_price_check', `unit_amount >= 0 AND currency ~ '^[A-Z]{3}$'`)
@Check('products_exclusive_check', 'NOT is_exclusive OR release_id IS NULL')
@Index('products_newest_idx', ['createdAt', 'id'], ON_SALE)
@Index('products_price_idx', ['unitAmount', 'id'], ON_SALE)
@Index('products_currency_idx', ['currency', 'unitAmount', 'id'], ON_SALE)
@Index('products_title_idx', ['titleKey', 'id'], ON_SALE)
@Index('products_seller_idx', ['sellerId', 'createdAt', 'id'])
@Index('products_track_idx', ['trackId'])
@Index('products_release_idx', ['releaseId'], { where: 'release_id IS NOT NULL' })
@Index('products_search_idx', { synchronize: false })
export class Product {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') sellerId!: string;
  @Column('uuid') @ForeignKey('tracks') trackId!: string;
  /** Set when the whole release is on offer. `trackId` is then its first track. */
  @Column('uuid', { nullable: true }) @ForeignKey('releases') releaseId!: string | null;
  @Column('text') title!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('bigint') unitAmount!: number;
  @Column('text') currency!: string;
  @Column('text', { default: 'standard' }) licenseType!: string;
  @Column('text', { nullable: true }) licenseTerms!: string | null;
  @Column('text', { array: true, default: '{original}' }) files!: ProductFile[];
  @Column('boolean', { default: false }) isExclusive!: boolean;
  /** `unitAmount` is then the least that a buyer may pay. */
  @Column('boolean', { default: false }) isPayWhatYouWant!: boolean;
  /** Database triggers maintain `titleKey` and `searchText`. */
  @Column({ type: 'text', collation: 'C' }) titleKey!: string;
  @Column('text') searchText!: string;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
  @TimeColumn({ defaultNow: true }) updatedAt!: Date;
  @TimeColumn({ nullable: true }) withdrawnAt!: Date | null;
  /** When an admin withdrew it or deleted its track. Unlike after a seller's withdrawal, open orders are not honoured. */
  @TimeColumn({ nullable: true }) removedAt!: Date | null;
}
