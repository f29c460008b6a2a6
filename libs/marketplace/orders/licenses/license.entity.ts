import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const LICENSE_STATUSES = ['active', 'revoked'] as const;

@Entity('licenses')
@Index('licenses_buyer_idx', ['buyerId', 'createdAt', 'id'])
@Index('licenses_held_idx', ['buyerId', 'productId'], { unique: true, where: `status = 'active'` })
@Index('licenses_track_idx', ['trackId', 'buyerId'], { where: `status = 'active'` })
@Check('licenses_status_check', `status IN ('active', 'revoked')`)
export class License {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') buyerId!: string;
  @Column('uuid') orderId!: string;
  @Column('uuid', { unique: true }) @ForeignKey('order_items') orderItemId!: string;
  @Column('uuid') productId!: string;
  @Column('uuid') trackId!: string;
  /** The audio that was bought, whatever the seller uploads later. */
  @Column('uuid') trackVersionId!: string;
  @Column('text') status!: (typeof LICENSE_STATUSES)[number];
  /** Release 1.0.0 does not set it, so read it with `FIRST_DOWNLOAD`. */
  @TimeColumn({ nullable: true }) firstDownloadedAt!: Date | null;
  @TimeColumn({ nullable: true }) revokedAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
