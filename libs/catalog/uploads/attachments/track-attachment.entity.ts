import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { TrackVersion } from '#libs/catalog/tracks';
import { TimeColumn } from '#libs/platform/database';

export const ATTACHMENT_KINDS = ['stems', 'extra'] as const;

export type AttachmentKind = (typeof ATTACHMENT_KINDS)[number];

/** A file of any type beside a track's audio. It is stored as it came, and never opened. */
@Entity('track_attachments')
@Check('track_attachments_kind_check', `kind IN ('stems', 'extra')`)
@Check('track_attachments_scan_status_check', `scan_status IN ('clean', 'unscanned')`)
@Index('track_attachments_track_idx', ['trackId', 'createdAt', 'id'])
export class TrackAttachment {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('tracks') trackId!: string;
  @Column('text') kind!: AttachmentKind;
  @Column('text') filename!: string;
  @Column('text') storageKey!: string;
  @Column('text') sha256!: string;
  @Column('bigint') sizeBytes!: number;
  @Column('text') scanStatus!: TrackVersion['scanStatus'];
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
  /** A deleted attachment keeps its row and its file only if it was ordered. */
  @TimeColumn({ nullable: true }) deletedAt!: Date | null;
}
