import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const SHARE_PERMISSIONS = ['stream', 'download'] as const;

export type SharePermission = (typeof SHARE_PERMISSIONS)[number];

@Entity('track_shares')
@Check('track_shares_permission_check', `permission IN ('stream', 'download')`)
@Index('track_shares_track_idx', ['trackId', 'createdAt', 'id'])
@Index('track_shares_expiry_idx', ['expiresAt'])
export class TrackShare {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('tracks') trackId!: string;
  @Column('bytea', { unique: true }) tokenHash!: Buffer;
  @Column('text', { nullable: true }) label!: string | null;
  @Column('text') permission!: SharePermission;
  /** The number of the only audio version that the link opens. With null it follows the current one. */
  @Column('integer', { nullable: true }) version!: number | null;
  /** True if created while the track was on sale: such a link plays the full audio, not the preview. */
  @Column('boolean') coversSale!: boolean;
  /** True once an exclusive sale has ended the track's offers. The link goes on playing only what it did during them. */
  @Column('boolean', { default: false }) predatesSale!: boolean;
  @TimeColumn({ nullable: true }) expiresAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
