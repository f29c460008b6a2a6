import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { DeliveryFormat } from '#libs/catalog/media';
import { TimeColumn } from '#libs/platform/database';

/** The tagged MP3 or FLAC of one audio version, or the request to make it. */
@Entity('delivery_files')
@Check('delivery_files_format_check', `format IN ('mp3', 'flac')`)
@Check(
  'delivery_files_made_check',
  '(storage_key IS NULL) = (due_at IS NOT NULL) AND (storage_key IS NULL) = (size_bytes IS NULL)',
)
@Index('delivery_files_due_idx', ['dueAt'], { where: 'due_at IS NOT NULL' })
export class DeliveryFile {
  @PrimaryColumn('uuid') @ForeignKey('track_versions') versionId!: string;
  @PrimaryColumn('text') format!: DeliveryFormat;
  /** From its first order on it is kept, and no longer follows the track's tags and cover. */
  @Column('boolean', { default: false }) isOrdered!: boolean;
  /** This and the size are null until it is made. */
  @Column('text', { nullable: true }) storageKey!: string | null;
  @Column('bigint', { nullable: true }) sizeBytes!: number | null;
  /** When a worker should next try to make it. A worker holds it by keeping this a little ahead. */
  @TimeColumn({ nullable: true, defaultNow: true }) dueAt!: Date | null;
  @Column('integer', { default: 0 }) attempts!: number;
  /** Names the latest attempt. No other may record its result. */
  @Column('uuid', { nullable: true }) attemptId!: string | null;
  /** Set while attempts keep failing. They go on, ever more seldom. */
  @Column('text', { nullable: true }) failureReason!: string | null;
}
