import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

@Entity('resumable_uploads')
@Index('resumable_uploads_owner_id_idx', ['ownerId'])
@Index('resumable_uploads_expires_at_idx', ['expiresAt'])
@Check('resumable_uploads_done_check', '(received_bytes = size_bytes) = (track_id IS NOT NULL)')
export class ResumableUpload {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('uuid')
  @ForeignKey('users')
  ownerId!: string;

  @Column('bigint')
  sizeBytes!: number;

  /** Equals the size only once the track exists, because a client stops retrying when all its bytes have arrived. */
  @Column('bigint')
  receivedBytes!: number;

  /** The Upload-Metadata header, as it was sent. */
  @Column('text')
  metadata!: string;

  /** Identifies the latest request that sends bytes. Earlier requests, on any replica, can add no more. */
  @Column('uuid', { nullable: true })
  writerId!: string | null;

  @Column('uuid', { nullable: true })
  trackId!: string | null;

  @TimeColumn()
  expiresAt!: Date;

  @TimeColumn({ defaultNow: true })
  createdAt!: Date;
}
